"""What every import checks about what it found, whatever the table and its layout.

`unseen` runs on each sheet as it is opened. `repeats` and `totals` run before rows are added up.
`found` judges the result: whether it is plausible enough for the layout to have been right.
"""
