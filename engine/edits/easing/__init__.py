"""Taking the rules from a timetable: each that it breaks is eased until it keeps it."""

# Anything tighter is a fault in the timetable, and is not taken for the rule.
CREDIBLE_HEADWAY_S = 60
