"""A study: optimising for a range of values of one setting, and comparing the plans."""
