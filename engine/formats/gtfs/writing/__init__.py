"""Writing one or several scenarios as a feed."""
