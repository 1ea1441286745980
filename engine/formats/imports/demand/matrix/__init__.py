"""Demand as matrices, with the same stations along the top and down the side."""
