"""Asking for a file to read."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from engine.formats.tables.files.book import SUFFIXES
from engine.text import tr


def choose_file(parent: QWidget, title: str, folder: Path | None = None) -> Path | None:
    patterns = " ".join(f"*{suffix}" for suffix in (*SUFFIXES, ".zip"))
    kinds = [f"{tr('Tables and GTFS feeds')} ({patterns})", f"{tr('All files')} (*)"]
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder or ""), ";;".join(kinds))
    return Path(name) if name else None
