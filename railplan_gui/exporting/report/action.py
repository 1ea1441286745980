"""Writing the report on two of the project's scenarios, from the window."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from engine.errors import InputError
from engine.stress.trials import Trial, run_trials
from engine.text import tr
from railplan_gui.appearance.messages import show_error
from railplan_gui.exporting.target import choose_file
from railplan_gui.jobs import run_job
from railplan_gui.project.document import Document

if TYPE_CHECKING:
    from engine.comparison.report import NamedPlan, Report


def export_report(
    parent: QWidget,
    document: Document,
    before: "NamedPlan",
    after: "NamedPlan",
    suffix: str,
    trials: Sequence[Trial],
) -> None:
    """`suffix` is .pdf or .xlsx, and `trials` are the two plans' stress tests."""
    from engine.comparison.report import report_on
    from engine.formats.workbook.comparison import write_report_workbook
    from railplan_gui.exporting.report.pages import write_report_pdf

    name = tr("{after} compared with {before}", before=before.name, after=after.name)
    kind = tr("PDF document") if suffix == ".pdf" else tr("Excel workbook")
    chosen, currency = choose_file(parent, name, suffix, kind), document.currency
    if chosen is None:
        return
    path: Path = chosen

    def work(progress: Callable[[float], None], should_stop: Callable[[], bool]) -> "Report":
        tested = run_trials(trials, progress, should_stop)
        report = report_on(before, after, currency, () if should_stop() else tested)
        if suffix == ".xlsx" and not should_stop():
            write_report_workbook(report, path)
        return report

    def finish(report: "Report") -> None:
        try:
            notes = write_report_pdf(report, path) if suffix == ".pdf" else []
        except InputError as error:
            show_error(parent, str(error))
        else:
            document.announced.emit(" ".join([tr("Exported {name}.", name=path.name), *notes]))

    run_job(parent, tr("Writing {name}…", name=path.name), work, finish)
