"""A table may hold several days, months or lines. These find its parts, and choose among them."""
