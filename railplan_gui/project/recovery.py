"""A copy of unsaved work, kept so that it can be recovered after a crash or a power cut."""

import uuid
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from engine.errors import RailplanError
from engine.formats.project_file import read_project, write_project
from engine.model.project import Project
from engine.text import tr
from railplan_gui.jobs import Job
from railplan_gui.preferences import data_folder
from railplan_gui.project.document import Document

_DELAY_MS = 2000


class RecoveryCopy:
    """The recovery files of one window. Its lock tells a live window from a dead one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._origin = path.with_suffix(".origin")
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # Stale when its process has gone, never by age.

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    @property
    def origin(self) -> Path | None:
        """The file that the work was last saved in."""
        with suppress(OSError, ValueError):
            if name := self._origin.read_text(encoding="utf-8"):
                return Path(name)
        return None

    @property
    def written(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)

    def read(self) -> Project:
        return read_project(self.path)

    def write(self, project: Project, origin: Path | None) -> None:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.claim()
        self._origin.write_text(str(origin or ""), encoding="utf-8", errors="replace")
        write_project(project, self.path)

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink(missing_ok=True)
            self._origin.unlink(missing_ok=True)
        self.release()


def abandoned_copies() -> Iterator[RecoveryCopy]:
    """Those that no live window holds, newest first. Each is claimed as it is given."""
    dated = []
    for path in _folder().glob("work-*.railplan"):
        with suppress(OSError):  # Its window may remove it at any moment.
            dated.append((path.stat().st_mtime, path))
    for _, path in sorted(dated, reverse=True):
        copy = RecoveryCopy(path)
        if copy.claim() and path.exists():
            yield copy


class Recovery(QObject):
    """Writes the copy in the background soon after each change, and removes it once saved."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.origin: Path | None = None
        self.copy = RecoveryCopy(_folder() / f"work-{uuid.uuid4().hex}.railplan")
        self._document = document
        self._job: Job | None = None
        self._warned = False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.save)
        document.changed.connect(self._schedule)
        document.undo_stack.cleanChanged.connect(self._discard_if_clean)

    def adopt(self, copy: RecoveryCopy) -> None:
        """Carry on with a recovered copy, so that the work is never without one."""
        self.discard()
        self.copy = copy

    def save(self) -> None:
        if self._document.undo_stack.isClean():
            return
        if self._job:
            self._schedule()
            return
        copy, project, origin = self.copy, self._document.project, self.origin
        self._job = Job(lambda report, should_stop: copy.write(project, origin))
        self._job.succeeded.connect(self._written)
        self._job.failed.connect(self._not_written)
        self._job.begin()

    def discard(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.wait()
        self.copy.discard()

    def _schedule(self) -> None:
        if not self._timer.isActive():  # Restarting it would put off saving for a busy user.
            self._timer.start()

    def _discard_if_clean(self, clean: bool) -> None:
        if clean:
            self.discard()

    def _written(self) -> None:
        self._job, self._warned = None, False

    def _not_written(self, error: Exception) -> None:
        self._job = None
        if not isinstance(error, OSError | RailplanError):
            raise error
        if not self._warned:
            self._warned = True
            text = tr("Autosave has failed, so save your work yourself. {reason}", reason=error)
            self._document.announced.emit(text)


def _folder() -> Path:
    return data_folder() / "recovery"
