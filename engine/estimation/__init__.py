"""Demand between stations, estimated from the entries and exits that were counted at each."""
