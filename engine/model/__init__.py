"""Scenarios, timetables and projects as validated, immutable values."""
