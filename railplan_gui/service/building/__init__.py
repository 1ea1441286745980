"""Building the timetable from the service plan in the background, as the plan is edited."""
