"""A service plan as planners type it."""
