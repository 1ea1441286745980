"""The table of first and last trains."""
