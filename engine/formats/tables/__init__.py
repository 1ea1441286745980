"""The one table reader: any file to sheets of cells, and cells to text, numbers and times."""
