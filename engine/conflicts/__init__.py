"""The rules that a timetable must keep, one check for each."""
