"""Which train runs what: turns, duties and units."""
