"""Setting the scheme of train numbers."""
