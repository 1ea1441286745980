"""A scenario turned once into arrays, with every override and margin resolved.

Checks, circulation, Repair and the search read their numbers here, and not from the parameters.
A `planned` time is the rule's own with its margin, in the whole seconds that a timetable has.
"""
