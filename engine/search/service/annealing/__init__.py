"""Simulated annealing over service plans, each priced as a whole day."""
