"""Handing a plan on: workbook, PDF, CSV, GTFS and pictures."""
