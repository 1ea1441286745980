"""Pointing at trips, selecting them and dragging them, as all views of a plan do it."""
