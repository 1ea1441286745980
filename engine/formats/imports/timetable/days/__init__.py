"""The days on which a timetable's trains run, of which one is read."""
