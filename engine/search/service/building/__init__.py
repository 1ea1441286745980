"""From a service plan to its day: the trains' times, and what they cost."""
