"""Demand in long rows, in columns of periods, or in matrices."""
