"""Clearing a timetable's conflicts with the smallest change.

Once the trips, their order and their links are settled, nearly every rule is a precedence, and the
smallest shifts are a linear programme. `amendments` proposes trips to add or delete, `arrangements`
orders and links, and `retiming` finds the times for each. `attempts` ranks the results, `repair`
takes the best, and `causes` explains what is left.
"""
