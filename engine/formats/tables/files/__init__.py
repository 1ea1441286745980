"""A text file or a workbook, opened as sheets of cells."""
