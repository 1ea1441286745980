"""The import wizard, and the template workbook."""
