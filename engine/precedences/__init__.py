"""The rules of the line as precedences: one event comes at least so long after another.

They hold for a settled order of trains and settled links. `events` numbers the arrivals and
departures, and `order` settles who follows whom. `running`, `spacing`, `links` and `service` state
each rule once, and `graph` gathers them for a timetable.
"""
