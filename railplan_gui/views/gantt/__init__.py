"""The rolling-stock Gantt."""
