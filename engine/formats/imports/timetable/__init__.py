"""Timetables with a row a stop, trains as columns, or trains as rows."""
