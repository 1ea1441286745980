"""The open project, and what works on it in the background."""
