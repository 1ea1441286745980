"""The tables of stations and of sections."""
