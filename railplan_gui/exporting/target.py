"""Asking where an export should go."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from engine.text import tr
from railplan_gui.appearance.messages import ask
from railplan_gui.exporting.memory import recall, remember


def choose_file(parent: QWidget, stem: str, suffix: str, kind: str) -> Path | None:
    """`stem` suggests a name, and `kind` describes files with this suffix. None for Cancel."""
    suggested = Path(_folder(), re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", stem) + suffix)
    name, _ = QFileDialog.getSaveFileName(
        parent, tr("Export"), str(suggested), f"{kind} (*{suffix})"
    )
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower() != suffix:
        path = Path(name + suffix)  # So the file dialog has not asked about this one.
        if path.exists() and not _may_replace(parent, path.name):
            return None
    remember("folder", str(path.parent))
    return path


def choose_folder(parent: QWidget, files: Sequence[str]) -> Path | None:
    """A folder to hold files of these names. None for Cancel."""
    name = QFileDialog.getExistingDirectory(parent, tr("Export"), _folder())
    if not name:
        return None
    taken = [file for file in files if Path(name, file).exists()]
    if taken and not _may_replace(parent, ", ".join(taken)):
        return None
    remember("folder", name)
    return Path(name)


def _may_replace(parent: QWidget, names: str) -> bool:
    return ask(parent, tr("The folder already holds {names}.", names=names), [tr("Replace")]) == 0


def _folder() -> str:
    documents = QStandardPaths.StandardLocation.DocumentsLocation
    return recall("folder", QStandardPaths.writableLocation(documents))
