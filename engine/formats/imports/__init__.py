"""Scenarios, demand and timetables from the tables that operators have."""
