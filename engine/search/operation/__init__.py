"""Running given departures on a line of any shape: times, passengers, turns and empty runs."""
