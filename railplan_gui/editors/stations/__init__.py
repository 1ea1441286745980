"""The Stations page: the line as a diagram and as a table."""
