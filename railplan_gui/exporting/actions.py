"""The entries of the Export menu. What they need is imported when one is chosen."""

from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from engine.errors import InputError
from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.messages import show_error
from railplan_gui.exporting.target import choose_file, choose_folder
from railplan_gui.jobs import run_job
from railplan_gui.project.document import Document
from railplan_gui.views.gantt.view import Gantt
from railplan_gui.views.graph.view import TrainGraph

if TYPE_CHECKING:
    from engine.evaluation import Evaluation
    from railplan_gui.exporting.pictures.writing import PaintPage

Progress = Callable[[float], None]


def export_actions(
    parent: QWidget, document: Document, graph: TrainGraph, gantt: Gantt
) -> list[QAction]:
    return Exporter(parent, document, graph, gantt).actions


class Exporter(QObject):
    def __init__(
        self, window: QWidget, document: Document, graph: TrainGraph, gantt: Gantt
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._graph, self._gantt = window, document, graph, gantt
        self.workbook = action(self, tr("Excel &workbook…"), self._workbook, "Ctrl+E")
        self.printout = action(self, tr("&Pages to print, as PDF…"), self._printout)
        self.edition = action(self, tr("&Name, version and dates…"), self._edition)
        self.timetable = action(self, tr("&Timetable as CSV…"), self._timetable)
        self.service = action(self, tr("&Service plan as CSV…"), self._service)
        self.tables = action(self, tr("&All tables as a folder of CSV files…"), self._tables)
        self.feed = action(self, tr("GTFS &feed…"), self._feed)
        self.graph = action(self, tr("Train &graph as PDF, SVG or PNG…"), self._graph_picture)
        self.gantt = action(self, tr("&Units chart as PDF, SVG or PNG…"), self._gantt_picture)
        self.actions = [
            *(self.workbook, self.printout, self.timetable, self.service, self.tables, self.feed),
            *(self._separator(), self.graph, self.gantt),
            *(self._separator(), self.edition),
        ]
        document.evaluated.connect(self._enable)
        document.changed.connect(self._enable)
        self._enable()

    def _separator(self) -> QAction:
        separator = QAction(self)
        separator.setSeparator(True)
        return separator

    def _enable(self) -> None:
        document = self._document
        for each in (self.workbook, self.printout, self.feed, self.graph, self.gantt):
            each.setEnabled(document.evaluation is not None)
        # CSV takes even a timetable that no longer fits, or a scenario that is unfinished.
        self.timetable.setEnabled(bool(document.timetable))
        self.service.setEnabled(bool(document.case.service.bands))
        self.tables.setEnabled(bool(document.scenario.stations))

    def _plan(self) -> "Evaluation | None":
        """None, after a message, if what was still being typed has made the timetable a misfit."""
        commit_typing()
        if self._document.evaluation is None:
            show_error(self._window, self._document.obstacle)
        return self._document.evaluation

    def _workbook(self) -> None:
        from engine.formats.workbook import write_workbook

        if (plan := self._plan()) and (path := self._choose(".xlsx", tr("Excel workbook"))):
            case = self._document.case
            write = partial(
                write_workbook,
                plan,
                path,
                service=case.service,
                currency=self._document.currency,
                name=case.name,
                edition=case.edition,
            )
            self._write(path, write)

    def _printout(self) -> None:
        from railplan_gui.exporting.printing.dialog import PrintDialog
        from railplan_gui.exporting.printing.pages import write_printout_pdf

        if plan := self._plan():
            dialog = PrintDialog(self._window, self._document, plan)
            printout = dialog.printout() if dialog.exec() else None
            dialog.deleteLater()
            if printout and (path := self._choose(".pdf", tr("PDF document"))):
                self._write(path, partial(write_printout_pdf, printout, path))

    def _edition(self) -> None:
        from railplan_gui.exporting.edition import EditionDialog

        dialog = EditionDialog(self._window, self._document)
        dialog.exec()
        dialog.deleteLater()

    def _timetable(self) -> None:
        from engine.formats.clean_csv import write_timetable_csv

        if path := self._choose(".csv", tr("CSV file")):
            timetable = self._document.timetable
            self._write(path, lambda _: write_timetable_csv(timetable, path))

    def _service(self) -> None:
        from engine.formats.clean_csv import write_service_csv

        name = tr("{name} – service plan", name=self._document.case.name)
        if path := choose_file(self._window, name, ".csv", tr("CSV file")):
            case = self._document.case
            self._write(path, lambda _: write_service_csv(case.service, case.scenario, path))

    def _tables(self) -> None:
        from engine.formats.clean_csv import FOLDER_FILES, write_scenario_folder

        if folder := choose_folder(self._window, FOLDER_FILES):
            case = self._document.case
            plans = case.timetable or None, case.service
            self._write(folder, lambda _: write_scenario_folder(case.scenario, folder, *plans))

    def _feed(self) -> None:
        from engine.formats.gtfs.writing.refusals import plan_problems
        from engine.formats.gtfs.writing.writer import write_feed
        from railplan_gui.exporting.feed.dialog import FeedDialog

        document = self._document
        if problems := list(plan_problems(document.scenario, document.timetable)):
            refusal = InputError(tr("A feed would be invalid until these are mended:"), *problems)
            show_error(self._window, str(refusal))
            return
        dialog = FeedDialog(self._window, document)
        cases = list(dialog.cases().values()) if dialog.exec() else []
        agency = dialog.agency()
        dialog.deleteLater()
        if cases and (path := self._choose(".zip", tr("GTFS feed"))):
            self._write(path, lambda _: write_feed(cases, agency, path))

    def _graph_picture(self) -> None:
        title = tr("{name} – train graph", name=self._document.case.name)
        self._picture(tr("Export the train graph"), title, self._graph.paint_page)

    def _gantt_picture(self) -> None:
        title = tr("{name} – units", name=self._document.case.name)
        self._picture(tr("Export the units chart"), title, self._gantt.paint_page)

    def _picture(self, dialog_title: str, title: str, paint_page: "PaintPage") -> None:
        from engine.formats.printed.imprint import SEPARATOR, imprint_of
        from railplan_gui.exporting.pictures.dialog import FORMATS, PictureDialog
        from railplan_gui.exporting.pictures.writing import Picture, write_picture

        case = self._document.case
        imprint = imprint_of(case.name, case.scenario, case.timetable, case.edition)
        picture = Picture(paint_page, title, footer=SEPARATOR.join(imprint))
        dialog = PictureDialog(self._window, dialog_title, case)
        pages = dialog.pages() if dialog.exec() else None
        dialog.deleteLater()
        path = pages and choose_file(self._window, title, pages.suffix, tr(FORMATS[pages.suffix]))
        if not (pages and path):
            return
        try:
            # On this thread, because it is the views themselves that draw.
            write_picture(picture, pages, path)
        except InputError as error:
            show_error(self._window, str(error))
        else:
            self._announce(path)

    def _choose(self, suffix: str, kind: str) -> Path | None:
        return choose_file(self._window, self._document.case.name, suffix, kind)

    def _write(self, path: Path, write: Callable[[Progress], list[str] | None]) -> None:
        """In the background. `write` may give notes for the user."""

        def work(report: Progress, should_stop: Callable[[], bool]) -> list[str]:
            def progress(share: float) -> None:
                if should_stop():
                    raise CancelledError
                report(share)

            with suppress(CancelledError):
                return write(progress) or []
            return []

        title = tr("Writing {name}…", name=path.name)
        run_job(self._window, title, work, partial(self._announce, path))

    def _announce(self, path: Path, notes: Sequence[str] = ()) -> None:
        evaluation = self._document.evaluation
        if count := len(evaluation.conflicts) if evaluation else 0:
            text = tr(
                "Exported {name}. The plan has conflicts ({count:,}).", name=path.name, count=count
            )
        else:
            text = tr("Exported {name}.", name=path.name)
        self._document.announced.emit(" ".join([text, *notes]))
