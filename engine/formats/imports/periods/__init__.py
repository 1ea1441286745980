"""The table of periods."""
