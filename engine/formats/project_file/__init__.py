"""Saving and opening a `.railplan` file."""

from engine.formats.project_file.archive import read_project, write_project

__all__ = ["read_project", "write_project"]
