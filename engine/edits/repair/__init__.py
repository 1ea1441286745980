"""Clearing a timetable's conflicts with the smallest change.

Once the order of the trains and their links are settled, nearly every rule says that one time must
lie so long after another, and the smallest shifts are a linear programme. `layouts` proposes orders
and links, `retiming` finds the times for each, `attempts` ranks them, and `repair` takes the best.
"""
