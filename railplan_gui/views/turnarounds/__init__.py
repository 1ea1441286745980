"""What stands on the turning tracks."""
