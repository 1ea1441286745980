"""The timetable as a PDF for staff and passengers. Only `dialog` needs a window."""
