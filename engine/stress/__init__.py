"""Late running: how a timetable holds when trains are delayed and demand varies.

`late_running` runs one day over the precedences, with `sequence`, `boarding` and `kernel`.
`knock_on` traces given delays through such a day. `random_days` draws days that any plan can be
run on, `days` runs many of them, `turns` and `growth` measure them, and `result` holds what they
came to. `trials` gives several plans the same days.
"""
