"""The Demand page: a profile of the day, and a matrix for each interval."""
