"""GTFS Schedule feeds: reading one day of a line, and in `writing` the way out."""
