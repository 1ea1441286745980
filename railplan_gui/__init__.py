"""Railplan's window. Nothing here is public API but the `railplan-gui` command."""
