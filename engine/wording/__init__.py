"""How figures and settings are named and written, in the window and in reports alike."""
