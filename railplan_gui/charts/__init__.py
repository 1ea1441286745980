"""Charts for reading a plan: headways, loads, waiting and units in service."""
