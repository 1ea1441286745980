"""Finding timetables."""
