"""What a feed or a timetable does not state, worked out from its trips: the line and its rules."""
