"""Handing a plan on: workbook, CSV, GTFS and pictures."""
