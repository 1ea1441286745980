"""Results as the commands print them: as text, or as JSON."""
