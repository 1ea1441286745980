"""Improving on the timetable that runs today, within what that uses and promises."""
