"""The import wizard: every change of a choice reads the file again and shows the result."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from engine.errors import InputError
from engine.formats.imports.demand.joins import read_joins
from engine.formats.tables.monitor import Cancelled, ReadMonitor
from engine.model.project import Case
from engine.text import phrase, tr
from railplan_gui.appearance.controls import Role, button, commit_typing, heading, label, set_role
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.dialogs.progress import ProgressBar
from railplan_gui.importing.attempt import Attempt, ImportRequest, attempt_import
from railplan_gui.importing.files import choose_file
from railplan_gui.importing.findings import Findings
from railplan_gui.importing.losses import loss_of
from railplan_gui.importing.modes import Modes
from railplan_gui.importing.options.form import Options
from railplan_gui.importing.preview import Preview
from railplan_gui.jobs import Job, show_failure
from railplan_gui.project.cases import with_case_added
from railplan_gui.project.document import Document

_SIZE = QSize(1180, 660)
_FORM_WIDTH = 420
_QUESTIONS = {
    "encoding": phrase("Choose the text encoding."),
    "decimal": phrase("Choose the number format."),
    "day": phrase("Choose a day."),
    "repeats": phrase("Choose which rows to read, or which to add up."),
    "columns": phrase("Choose the columns."),
    "platforms": phrase("Choose whether to join the platforms."),
    "mean_km": phrase("Give another mean journey length."),
    "origins": phrase("Choose where the origin stations are."),
}


def start_import(parent: QWidget, document: Document, path: Path | None = None) -> None:
    """Open the wizard. It asks for the file if none is given."""
    path = path or choose_file(parent, tr("Import"))
    if path:
        ImportWizard(parent, document, path).open()


class ImportWizard(QDialog):
    def __init__(self, parent: QWidget, document: Document, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document = document
        self._job: Job | None = None
        self._last: Attempt | None = None
        self._import_when_read = False  # Import was pressed with a field still being typed in.
        self.options, self.modes = Options(ImportRequest(path)), Modes()
        self.preview, self.findings = Preview(), Findings()
        self.title, self.status, self.bar = heading(scale=1.2), label(), ProgressBar()
        self.loss = label(role="bad", wrap=True)
        self.loss.hide()
        self.again = button(tr("Read again"), self._read_from_disk)
        self.again.setToolTip(tr("Read the file again, after correcting and saving it."))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.finish = self.buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.finish.setDefault(True)
        # Taking the focus would apply what is being typed, and so disable the button in mid-click.
        self.finish.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self._lay_out()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.options.changed.connect(self._read)
        self.modes.picked.connect(self._pick_mode)
        self.findings.names.matched.connect(self._match)
        self.findings.names.table_wanted.connect(self._load_joins)
        self.findings.problem_chosen.connect(self.preview.reveal)
        document.changed.connect(self._read)  # A search may deliver its plan meanwhile.
        self.preview.table.setFocus()
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.95))
        self._read()

    def _lay_out(self) -> None:
        for text in (self.title, self.status):
            text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        top = QHBoxLayout()
        top.addWidget(self.title, 1)
        top.addWidget(self.again)
        top.addWidget(button(tr("Another file…"), self._choose_file))
        form = QScrollArea(widgetResizable=True)
        form.setFrameShape(QScrollArea.Shape.NoFrame)
        form.setWidget(self.options)
        form.setFixedWidth(_FORM_WIDTH)
        panes = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        panes.addWidget(self.preview)
        panes.addWidget(self.findings)
        panes.setSizes([340, 220])
        middle = QHBoxLayout()
        middle.addWidget(form)
        middle.addWidget(panes, 1)
        bottom = QHBoxLayout()
        bottom.setSpacing(18)
        bottom.addWidget(self.status, 1)
        bottom.addWidget(self.modes)
        bottom.addWidget(self.buttons)
        keep_room = self.bar.sizePolicy()
        keep_room.setRetainSizeWhenHidden(True)
        self.bar.setSizePolicy(keep_room)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.bar)
        layout.addLayout(middle, 1)
        layout.addWidget(self.loss)
        layout.addLayout(bottom)

    def accept(self) -> None:
        if not self.finish.isEnabled():
            return
        commit_typing()
        attempt, document = self._last, self._document
        self._import_when_read = self._job is not None
        if self._job or not (attempt and attempt.outcome) or self.options.span_fault.isVisible():
            return
        document.changed.disconnect(self._read)
        case, project = attempt.outcome.case, document.project
        is_new = attempt.mode == "new"
        after = with_case_added(project, case) if is_new else project.with_case(case)
        name = attempt.request.path.name
        document.edit_project(tr("Import {name}", name=name), after, new_plan=True)
        if after == project:
            document.announced.emit(tr("{name} changes nothing.", name=name))
        else:
            summary = attempt.outcome.summary
            document.announced.emit(tr("Imported {name}. {summary}", name=name, summary=summary))
        super().accept()

    def done(self, result: int) -> None:
        if self._job:
            self._job.stop()
        self._job = None
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field applies what was typed there, and does not import yet."""
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (enter and isinstance(self.focusWidget(), QLineEdit | QAbstractSpinBox)):
            super().keyPressEvent(event)

    def _read(self) -> None:
        """One job at a time, since they share the open workbook: a newer request waits its turn."""
        request, self._import_when_read = self.options.request, False
        self.title.setText(request.path.name)
        self.title.setToolTip(plain_tooltip(str(request.path)))
        self.finish.setEnabled(False)
        self.again.setEnabled(False)
        self._say(tr("Reading…"), "muted")
        self.bar.show_busy()
        self.bar.show()
        if self._job:
            self._job.stop()
            return
        self._job = Job(partial(_work, request, self._document.case, self._last))
        self._job.reported.connect(self.bar.show_share)
        self._job.succeeded.connect(self._show)
        self._job.failed.connect(self._fail)
        self.destroyed.connect(self._job.stop)
        self._job.begin()

    def _is_wanted(self) -> bool:
        """Whether the job that has just ended still counts. If not, the next one is started."""
        job, self._job = self._job, None
        if job and job.stopping:
            self._read()
        return bool(job and not job.stopping)

    def _show(self, attempt: Attempt) -> None:
        self._last = attempt
        if not self._is_wanted():
            return
        self.bar.hide()
        self.again.setEnabled(True)
        for part in (self.options, self.preview, self.findings):
            part.show_attempt(attempt)
        if self.findings.names.open_names:
            self._say(tr("Match the station names."), "bad")
        elif attempt.question or (attempt.outcome and "origins" in attempt.reading.doubts):
            self._say(tr(_QUESTIONS[attempt.question or "origins"]), "bad")
        elif attempt.is_beyond_the_model:
            self._say(tr("The trips do not make one line."), "bad")
        elif attempt.problems:
            self._say(tr("Correct the errors in the file, or the choices above."), "bad")
        else:
            self._say(tr("Ready to import."), "good")
            self.finish.setEnabled(True)
        self.loss.setText(loss_of(attempt))
        self.loss.setVisible(bool(self.loss.text()))
        self.modes.show_attempt(attempt)
        if self._import_when_read:
            self.accept()

    def _fail(self, error: Exception) -> None:
        if self._is_wanted() and not isinstance(error, Cancelled):
            self.bar.hide()
            self.again.setEnabled(True)
            self._say(tr("The file could not be read."), "bad")
            show_failure(self, error)

    def _say(self, text: str, role: Role) -> None:
        self.status.setText(text)
        set_role(self.status, role)

    def _read_from_disk(self) -> None:
        self._last = None
        self._read()

    def _choose_file(self) -> None:
        if path := choose_file(self, tr("Import"), self.options.request.path.parent):
            self.options.request, self._last = ImportRequest(path), None
            self._read()

    def _pick_mode(self, mode: str) -> None:
        self.options.revise(mode=mode, places=None)

    def _match(self, stations: dict[str, str], access_s: dict[str, int]) -> None:
        self.options.choose(stations=stations, access_s=access_s)

    def _load_joins(self) -> None:
        title = tr("Choose a table of where outside stations join the line")
        if path := choose_file(self, title, self.options.request.path.parent):
            try:
                self.findings.names.take(read_joins(path, self._document.scenario))
            except InputError as error:
                show_failure(self, error)


def _work(
    request: ImportRequest,
    case: Case,
    last: Attempt | None,
    report: Callable[[float], None],
    should_stop: Callable[[], bool],
) -> Attempt:
    return attempt_import(request, case, last, ReadMonitor(report, should_stop))
