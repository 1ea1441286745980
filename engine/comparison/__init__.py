"""Plans side by side: the rows of Compare, and the report on two plans."""
