"""The search for a service plan, on a line of any shape."""
