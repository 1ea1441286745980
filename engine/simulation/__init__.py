"""What happens when a timetable runs: times, passengers and cost."""
