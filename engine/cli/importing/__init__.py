"""`railplan import`, with a module for each kind of file that needs flags of its own."""
