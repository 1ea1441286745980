"""The trains that were read, in any layout, made into a timetable's trips."""
