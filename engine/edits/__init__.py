"""Changes to a timetable or a scenario, each returning a new value."""
