"""Making and changing a service plan's bands and routes."""
