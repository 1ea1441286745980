"""Timetables as they are printed, with trains as columns or as rows."""
