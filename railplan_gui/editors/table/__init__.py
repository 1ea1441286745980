"""The spreadsheet-like table that every editor is built on."""
