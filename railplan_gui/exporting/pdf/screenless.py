"""Drawing a PDF for the command line, which has no window and may have no screen.

Each function gives what the user should be told about the file.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError
from railplan_gui.system_libraries import missing_libraries_message

if TYPE_CHECKING:
    from engine.comparison.report import Report
    from engine.formats.printed.printout import Printout

_WORKBOOK = "A workbook (.xlsx) can be written without."
# On Windows, Qt's offscreen platform finds no fonts, and its usual one needs no screen.
_ARGUMENTS = {"linux": ["-platform", "offscreen", "-platformtheme", "offscreen"]}
_ARGUMENTS["darwin"] = _ARGUMENTS["linux"]


def write_report(report: "Report", path: Path) -> list[str]:
    with _application():
        from railplan_gui.exporting.report.pages import write_report_pdf

        return write_report_pdf(report, path)


def write_printout(printout: "Printout", path: Path) -> list[str]:
    with _application():
        from railplan_gui.exporting.printing.pages import write_printout_pdf

        return write_printout_pdf(printout, path)


@contextmanager
def _application() -> Iterator[None]:
    if message := missing_libraries_message("offscreen"):
        raise InputError(f"{message}\n{_WORKBOOK}")
    from PySide6.QtCore import QLoggingCategory
    from PySide6.QtGui import QFontDatabase, QGuiApplication

    QLoggingCategory.setFilterRules("qt.text.font.db=false")  # One note says what is lacking.
    arguments = ["railplan", *_ARGUMENTS.get(sys.platform, ())]
    own = None if QGuiApplication.instance() else QGuiApplication(arguments)
    try:
        if not QFontDatabase.families():
            raise InputError(f"A PDF needs a font, and this computer has none. {_WORKBOOK}")
        yield
    finally:
        if own:
            own.shutdown()
