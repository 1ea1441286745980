"""Painting pages of text and tables as a PDF, with or without a window."""
