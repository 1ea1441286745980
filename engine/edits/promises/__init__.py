"""The first and last trains that a line promises."""
