"""Completing a timetable with the empty runs that its passenger trips need."""
