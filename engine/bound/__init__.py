"""A proven lower bound on what a timetable of full-length trips can cost."""
