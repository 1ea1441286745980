"""Entries and exits by station, from which demand is estimated."""
