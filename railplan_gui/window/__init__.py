"""The main window, and starting and ending the process round it."""
