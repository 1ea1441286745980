"""Timetables with a row for each stop."""
