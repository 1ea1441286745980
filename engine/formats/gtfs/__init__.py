"""GTFS Schedule feeds: one route's day in, and a plan out."""
