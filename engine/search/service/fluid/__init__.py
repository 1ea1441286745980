"""Trains and passengers taken as fluids, which is quick enough to plan a whole day at once."""
