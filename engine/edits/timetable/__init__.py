"""Changing a timetable by hand: its trips, times, stops and duties."""
