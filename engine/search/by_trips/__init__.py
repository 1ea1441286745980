"""The search trip by trip, on a plain line."""
