"""The import wizard's form, in which each choice about how to read the file can be changed."""
