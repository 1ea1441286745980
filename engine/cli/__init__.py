"""The `railplan` command."""
