"""The Service page, and building the timetable from the service plan as it is edited."""
