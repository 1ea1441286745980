"""The report on two plans as a PDF. Only `action` needs a window."""
