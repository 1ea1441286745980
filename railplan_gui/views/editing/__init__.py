"""Picking, dragging and editing trips, as all views of a plan do it."""
