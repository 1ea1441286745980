"""The open project and all that goes with it. It outlives a window that is rebuilt."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from engine.formats.project_file import write_project
from engine.model.project import Project
from engine.text import tr
from railplan_gui.jobs import stop_jobs
from railplan_gui.preferences import remember_file
from railplan_gui.project.bounds import KnownBounds
from railplan_gui.project.cases import blank_project
from railplan_gui.project.document import Document
from railplan_gui.project.optimiser import Optimiser
from railplan_gui.project.recovery import Recovery, RecoveryCopy
from railplan_gui.project.warm_up import WarmUp
from railplan_gui.service.building.builder import ServiceBuilder
from railplan_gui.stress.runs import StressRuns


class Workspace(QObject):
    """While nothing `is_open` the window shows its start page, and the document is blank."""

    status_changed = Signal()  # Whether a project is open, its file, or whether it is saved.

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(blank_project(), self, pricing=False)
        self.warm_up = WarmUp(self.document)
        self.bounds = KnownBounds(self)
        self.builder = ServiceBuilder(self.document, self.warm_up)
        self.optimiser = Optimiser(self.document, self.warm_up, self.bounds)
        self.optimiser.built.connect(self.builder.note_built)
        self.stress = StressRuns(self.document)
        self.recovery = Recovery(self.document)
        self.is_open = False
        self.path: Path | None = None
        self._stamp: int | None = None
        self.document.undo_stack.cleanChanged.connect(self._note_edit)

    @property
    def modified(self) -> bool:
        return not self.document.undo_stack.isClean()

    @property
    def title(self) -> str:
        if self.path:
            return self.path.stem
        first = self.document.project.cases[0].name
        return tr("Untitled") if first == blank_project().case.name else first

    @property
    def changed_on_disk(self) -> bool:
        """Has another window or program written the file since it was read or saved here?"""
        return _stamp_of(self.path) not in (None, self._stamp)

    def open(self, project: Project | None, path: Path | None = None) -> None:
        """`path` is the .railplan file that Save writes. None as the project closes it."""
        self.is_open = project is not None
        self.document.open(project or blank_project())
        self._belong_to(path)

    def recover(self, copy: RecoveryCopy, project: Project) -> None:
        self.open(project, copy.origin)
        if self._stamp and self._stamp > copy.path.stat().st_mtime_ns:
            self._stamp = None  # The file has been saved since, so ask before replacing it.
        self.recovery.adopt(copy)
        self.document.undo_stack.resetClean()

    def save(self, path: Path) -> None:
        write_project(self.document.project, path)
        self.document.undo_stack.setClean()
        self._belong_to(path)

    def shut_down(self) -> None:
        """The user has saved the work, or has chosen not to."""
        self.optimiser.abandon()
        self.builder.abandon()
        self.recovery.discard()
        stop_jobs(0)
        self.document.undo_stack.blockSignals(True)  # It would signal once more while being freed.

    def _belong_to(self, path: Path | None) -> None:
        self.path = self.recovery.origin = path
        self._stamp = _stamp_of(path)
        if path:
            remember_file(path)
        self.status_changed.emit()

    def _note_edit(self, clean: bool) -> None:
        self.is_open |= not clean  # An import from the start page begins a project.
        self.status_changed.emit()


def _stamp_of(path: Path | None) -> int | None:
    with suppress(OSError):
        return path.stat().st_mtime_ns if path else None
    return None
