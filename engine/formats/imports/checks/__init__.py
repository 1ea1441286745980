"""What every import checks, whatever the table and its layout.

`hidden` runs on each sheet as it is opened, and `totals` before rows are added up. `station_names`
and `motion` judge whether the result is plausible enough for the layout to have been right.
"""
