"""Simulated annealing trip by trip: the moves, the chains that try them, and the cooling."""
