"""The train graph."""
