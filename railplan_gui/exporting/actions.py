"""The entries of the Export menu. What they need is imported when one is chosen."""

from collections.abc import Callable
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
    from railplan_gui.exporting.pictures import PaintPage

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
        self.timetable = action(self, tr("&Timetable as CSV…"), self._timetable)
        self.service = action(self, tr("&Service plan as CSV…"), self._service)
        self.tables = action(self, tr("&All tables as a folder of CSV files…"), self._tables)
        self.feed = action(self, tr("GTFS &feed…"), self._feed)
        self.graph = action(self, tr("Train &graph as PDF, SVG or PNG…"), self._graph_picture)
        self.gantt = action(self, tr("&Units chart as PDF, SVG or PNG…"), self._gantt_picture)
        separator = QAction(self)
        separator.setSeparator(True)
        files = [self.workbook, self.timetable, self.service, self.tables, self.feed]
        self.actions = [*files, separator, self.graph, self.gantt]
        document.evaluated.connect(self._enable)
        document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        document = self._document
        for each in (self.workbook, self.feed, self.graph, self.gantt):
            each.setEnabled(document.evaluation is not None)
        # CSV takes even a timetable that no longer fits, or a scenario that is unfinished.
        self.timetable.setEnabled(bool(document.timetable))
        self.service.setEnabled(bool(document.case.service.bands))
        self.tables.setEnabled(bool(document.scenario.stations))

    def _workbook(self) -> None:
        from engine.formats.workbook import write_workbook

        commit_typing()
        evaluation = self._document.evaluation
        if evaluation is None:  # What was still being typed has made the timetable a misfit.
            show_error(self._window, self._document.obstacle)
        elif path := self._choose(".xlsx", tr("Excel workbook")):
            service, currency = self._document.case.service, self._document.currency
            write = partial(write_workbook, evaluation, path, service=service, currency=currency)
            self._write(path, write)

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
        from engine.formats.gtfs.writer import plan_problems, write_gtfs
        from railplan_gui.exporting.gtfs_dialog import GtfsDialog

        document = self._document
        if problems := list(plan_problems(document.scenario, document.timetable)):
            refusal = InputError(tr("A feed would be invalid until these are mended:"), *problems)
            show_error(self._window, str(refusal))
            return
        dialog = GtfsDialog(self._window, document)
        accepted, publication = dialog.exec(), dialog.publication()
        dialog.deleteLater()
        if accepted and (path := self._choose(".zip", tr("GTFS feed"))):
            case = document.case
            self._write(
                path, lambda _: write_gtfs(case.scenario, case.timetable, publication, path)
            )

    def _graph_picture(self) -> None:
        title = tr("{name} – train graph", name=self._document.case.name)
        self._picture(tr("Export the train graph"), title, self._graph.paint_page)

    def _gantt_picture(self) -> None:
        title = tr("{name} – units", name=self._document.case.name)
        self._picture(tr("Export the units chart"), title, self._gantt.paint_page)

    def _picture(self, dialog_title: str, title: str, paint_page: "PaintPage") -> None:
        from railplan_gui.exporting.picture_dialog import FORMATS, PictureDialog
        from railplan_gui.exporting.pictures import write_picture

        dialog = PictureDialog(self._window, dialog_title, self._document.case)
        pages = dialog.pages() if dialog.exec() else None
        dialog.deleteLater()
        path = pages and choose_file(self._window, title, pages.suffix, tr(FORMATS[pages.suffix]))
        if not (pages and path):
            return
        try:
            # On this thread, because it is the views themselves that draw.
            write_picture(paint_page, title, pages, path)
        except InputError as error:
            show_error(self._window, str(error))
        else:
            self._announce(path)

    def _choose(self, suffix: str, kind: str) -> Path | None:
        return choose_file(self._window, self._document.case.name, suffix, kind)

    def _write(self, path: Path, write: Callable[[Progress], None]) -> None:
        def work(report: Progress, should_stop: Callable[[], bool]) -> Path:
            def progress(share: float) -> None:
                if should_stop():
                    raise CancelledError
                report(share)

            with suppress(CancelledError):
                write(progress)
            return path

        run_job(self._window, tr("Writing {name}…", name=path.name), work, self._announce)

    def _announce(self, path: Path) -> None:
        evaluation = self._document.evaluation
        if count := len(evaluation.conflicts) if evaluation else 0:
            text = tr(
                "Exported {name}. The plan has conflicts ({count:,}).", name=path.name, count=count
            )
        else:
            text = tr("Exported {name}.", name=path.name)
        self._document.announced.emit(text)
