"""The published method, kept as a baseline."""
