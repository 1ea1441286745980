"""Saving the workbook that a user fills in."""

from PySide6.QtWidgets import QWidget

from engine.formats.workbook import write_template
from engine.text import tr
from railplan_gui.exporting.target import choose_file
from railplan_gui.jobs import run_job


def save_template(parent: QWidget) -> None:
    if path := choose_file(parent, tr("Railplan template"), ".xlsx", tr("Excel workbooks")):
        title = tr("Saving {name}…", name=path.name)
        run_job(parent, title, lambda *_: write_template(path), lambda _: None)
