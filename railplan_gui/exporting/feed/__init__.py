"""Asking for what a GTFS feed needs and a plan does not know."""
