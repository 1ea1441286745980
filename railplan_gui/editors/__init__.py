"""The tables in which a scenario and its timetable are typed, pasted and corrected."""
