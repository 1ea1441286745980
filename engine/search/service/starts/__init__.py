"""Service plans to start a search from. They need not keep every rule, only come close."""
