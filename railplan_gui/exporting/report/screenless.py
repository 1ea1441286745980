"""Drawing the PDF for `railplan compare`, which has no window and may have no screen."""

import sys
from pathlib import Path

from engine.comparison.report import Report
from engine.errors import InputError
from railplan_gui.system_libraries import missing_libraries_message

_WORKBOOK = "A report as .xlsx can be written without."
# On Windows, Qt's offscreen platform finds no fonts, and its usual one needs no screen.
_ARGUMENTS = {"linux": ["-platform", "offscreen", "-platformtheme", "offscreen"]}
_ARGUMENTS["darwin"] = _ARGUMENTS["linux"]


def write_pdf(report: Report, path: Path) -> list[str]:
    """Returns what the user should be told about it."""
    if message := missing_libraries_message("offscreen"):
        raise InputError(f"{message}\n{_WORKBOOK}")
    from PySide6.QtCore import QLoggingCategory
    from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics, QGuiApplication

    from railplan_gui.exporting.report.pages import write_report_pdf

    QLoggingCategory.setFilterRules("qt.text.font.db=false")  # One note says what is lacking.
    arguments = ["railplan", *_ARGUMENTS.get(sys.platform, ())]
    own = None if QGuiApplication.instance() else QGuiApplication(arguments)
    try:
        if not QFontDatabase.families():
            raise InputError(f"A PDF needs a font, and this computer has none. {_WORKBOOK}")
        write_report_pdf(report, path)
        letters = {*"".join([*report.names, *report.gains.stations, *report.changes])}
        has_glyph = QFontMetrics(QFont()).inFontUcs4
        lacking = sorted(x for x in letters if x.isprintable() and not has_glyph(ord(x)))
        del has_glyph  # A font must not outlive the application.
    finally:
        if own:
            own.shutdown()
    note = f"No font on this computer has {' '.join(lacking[:5])}, so the PDF shows boxes there."
    return [note] if lacking else []
