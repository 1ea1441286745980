"""A plan while it is being searched: flat arrays that kernels can re-price in microseconds."""
