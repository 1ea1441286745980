"""The running times, dwells, headways and turnarounds that the trips show."""
