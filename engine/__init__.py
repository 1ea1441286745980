"""Railplan's engine."""
