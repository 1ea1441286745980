"""One imported table, put into a scenario that is already open."""
