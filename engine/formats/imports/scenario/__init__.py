"""A whole scenario, from a folder of tables or a workbook of sheets."""
