"""Changing a line's stations, sections and shape, and all that must follow."""
