"""A sheet as a table: its header, its columns, and the records under them."""
