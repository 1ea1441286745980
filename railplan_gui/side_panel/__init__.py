"""The column beside every page: the steps to a plan, its figures, and the search's progress."""
