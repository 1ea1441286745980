"""Service plans: building the day that one describes, and searching for the best."""
