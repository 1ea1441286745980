"""Saving the workbook that a user fills in."""

from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from engine.formats.workbook import write_template
from engine.text import tr
from railplan_gui.appearance.messages import ask
from railplan_gui.exporting.target import choose_file
from railplan_gui.jobs import run_job


def save_template(parent: QWidget) -> None:
    if path := choose_file(parent, tr("Railplan template"), ".xlsx", tr("Excel workbooks")):
        title = tr("Saving {name}…", name=path.name)
        run_job(
            parent, title, lambda *_: write_template(path), lambda _: _offer_to_open(parent, path)
        )


def _offer_to_open(parent: QWidget, path: Path) -> None:
    text = tr("{name} is saved. Fill in its sheets, then open it in Railplan.", name=path.name)
    if ask(parent, text, [tr("Fill it in now")]) == 0:
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))
