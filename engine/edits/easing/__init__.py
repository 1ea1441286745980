"""Taking the rules from a timetable: each that it breaks is eased until it keeps it."""
