"""Opening, saving and closing projects, without ever losing work unasked."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from engine.bundled import EXAMPLES
from engine.errors import InputError, RailplanError
from engine.formats.sources import PROJECT_SUFFIX, load_project
from engine.model.project import Project
from engine.text import tr
from railplan_gui import preferences
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.messages import ask, plain_label, show_error, show_notice
from railplan_gui.jobs import run_job
from railplan_gui.project.cases import as_example, blank_project
from railplan_gui.project.recovery import abandoned_copies
from railplan_gui.project.workspace import Workspace

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_KEYS = QKeySequence.StandardKey


class FileCommands(QObject):
    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self.new = action(self, tr("&New project"), self._new, _KEYS.New, "new")
        self.choose = action(self, tr("&Open…"), self._choose_file, _KEYS.Open, "open")
        self.choose_folder = action(self, tr("Open a &folder of CSV files…"), self._choose_folder)
        self.save = action(self, tr("&Save"), self._save, _KEYS.Save, "save")
        self.save_as = action(self, tr("Save &as…"), self._save_as, "Ctrl+Shift+S")
        self.close = action(self, tr("&Close project"), self._close, "Ctrl+W", "home")
        tip = tr("Import stations, periods, demand, a timetable or a GTFS feed")
        self.import_ = action(self, tr("&Import…"), self._import, "Ctrl+I", "import", tip)
        self.template = action(self, tr("Save a &template workbook…"), self._save_template)
        self.quit = action(self, tr("&Quit"), window.close, "Ctrl+Q")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)
        self.recent = QMenu(tr("Open &recent"), window)
        self.recent.aboutToShow.connect(self._list_recent)
        self.examples = QMenu(tr("Open an e&xample"), window)
        for name, title in EXAMPLES.items():
            self.examples.addAction(tr(title)).setData(name)
        for menu in (self.recent, self.examples):
            menu.triggered.connect(self._open_listed)
        workspace.status_changed.connect(self._enable)
        self._enable()

    def open(self, source: str) -> None:
        """`source` is an example's name, or the path of a project, a workbook or a folder."""
        notes: list[str] = []

        def read(report: Callable[[float], None], should_stop: Callable[[], bool]) -> Project:
            project = load_project(source, report, should_stop, notes.append)
            return as_example(project) if source in EXAMPLES else project

        name = tr(EXAMPLES[source]) if source in EXAMPLES else Path(source).name
        title = tr("Opening {name}…", name=name)
        run_job(
            self._window,
            title,
            read,
            partial(self._show, source, notes),
            partial(self._refuse, source),
        )

    def open_or_import(self, path: Path) -> None:
        """Open a file that was dropped on the window, or import it if it is no whole scenario."""
        suffix = path.suffix.lower()
        may_be_whole = suffix in _WORKBOOKS and not self._workspace.is_open
        if suffix == PROJECT_SUFFIX or path.is_dir() or may_be_whole:
            self.open(str(path))
        else:
            self._start_import(path)

    def may_leave(self) -> bool:
        """Ask about unsaved work. False if the user wants to stay."""
        commit_typing()
        workspace = self._workspace
        if not workspace.modified:
            return True
        text = tr("Save the changes to “{name}”?", name=workspace.title)
        answer = ask(self._window, text, [tr("Save"), tr("Don't save")])
        return answer == 1 or (answer == 0 and self._save())

    def offer_recovery(self) -> bool:
        """Say whether work was recovered. What is neither recovered nor discarded is kept."""
        for copy in abandoned_copies():
            text = tr(
                "Railplan did not close properly. It kept your unsaved work from {time}.",
                time=f"{copy.written:%Y-%m-%d %H:%M}",
            )
            if copy.origin:
                text += f"\n\n{copy.origin}"
            answer = ask(self._window, text, [tr("Recover"), tr("Discard")])
            if answer == 0:
                try:
                    self._workspace.recover(copy, copy.read())
                    return True
                except InputError as error:
                    show_error(self._window, str(error))
            elif answer == 1:
                copy.discard()
            copy.release()
        return False

    def _enable(self) -> None:
        for each in (self.save, self.save_as, self.close):
            each.setEnabled(self._workspace.is_open)

    def _new(self) -> None:
        if self.may_leave():
            self._workspace.open(blank_project())

    def _close(self) -> None:
        if self.may_leave():
            self._workspace.open(None)

    def _choose_file(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in (PROJECT_SUFFIX, *_WORKBOOKS))
        kinds = [
            tr("Projects and workbooks") + f" ({patterns})",
            tr("All files") + " (*)",
        ]
        name, _ = QFileDialog.getOpenFileName(self._window, tr("Open"), _folder(), ";;".join(kinds))
        if name:
            self.open(name)

    def _choose_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(self._window, tr("Open"), _folder()):
            self.open(name)

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in preferences.recent_files():
            self.recent.addAction(plain_label(str(path))).setData(str(path))
        if self.recent.isEmpty():
            self.recent.addAction(tr("No recent files")).setEnabled(False)

    def _open_listed(self, entry: QAction) -> None:
        self.open(entry.data())

    def _show(self, source: str, notes: list[str], project: Project) -> None:
        path = Path(source).absolute()
        was_modified = self._workspace.modified
        if not self.may_leave():
            return
        if was_modified and not self._workspace.modified and self._workspace.path == path:
            return  # Just saved over the file that was read, so what is open is the newer.
        self._workspace.open(project, path if path.suffix.lower() == PROJECT_SUFFIX else None)
        if source not in EXAMPLES:
            preferences.remember_file(path)
        if notes:
            intro = tr("{name} is open. Check what was assumed or left out:", name=path.name)
            show_notice(self._window, "\n".join([intro, "", *notes]))

    def _refuse(self, source: str, error: RailplanError) -> None:
        path = Path(source).absolute()
        if not path.is_file() or path.suffix.lower() == PROJECT_SUFFIX:
            show_error(self._window, str(error))
            return
        text = tr(
            "{name} cannot be opened as a whole scenario.\n\n{reason}\n\n"
            "You can import the stations, demand or timetable in it instead.",
            name=path.name,
            reason="\n".join(str(error).splitlines()[:5]),
        )
        if ask(self._window, text, [tr("Import…")]) == 0:
            self._start_import(path)

    def _save(self) -> bool:
        path = self._workspace.path
        if path is None:
            return self._save_as()
        if self._workspace.changed_on_disk:
            text = tr("{name} has been changed elsewhere since you opened it.", name=path.name)
            answer = ask(self._window, text, [tr("Save as…"), tr("Replace the file")])
            if answer != 1:
                return answer == 0 and self._save_as()
        return self._write(path)

    def _save_as(self) -> bool:
        title = "".join("-" if c in '\\/:*?"<>|' else c for c in self._workspace.title)
        suggested = self._workspace.path or Path(_folder(), title + PROJECT_SUFFIX)
        kind = tr("Railplan projects") + f" (*{PROJECT_SUFFIX})"
        name, _ = QFileDialog.getSaveFileName(self._window, tr("Save as"), str(suggested), kind)
        if not name:
            return False
        path = Path(name)
        if path.suffix.lower() != PROJECT_SUFFIX:
            path = Path(name + PROJECT_SUFFIX)  # So the file dialog has not asked about this one.
            text = tr("{name} already exists.", name=path.name)
            if path.exists() and ask(self._window, text, [tr("Replace the file")]) is None:
                return False
        return self._write(path)

    def _write(self, path: Path) -> bool:
        commit_typing()
        try:
            self._workspace.save(path)
        except InputError as error:
            show_error(self._window, str(error))
            return False
        self._workspace.document.announced.emit(tr("Saved {name}.", name=path.name))
        return True

    def _import(self) -> None:
        self._start_import(None)

    def _start_import(self, path: Path | None) -> None:
        from railplan_gui.importing.wizard import start_import

        commit_typing()
        start_import(self._window, self._workspace.document, path)

    def _save_template(self) -> None:
        from railplan_gui.importing.template import save_template

        save_template(self._window)


def _folder() -> str:
    """Where the file dialogs start."""
    if recent := preferences.recent_files():
        return str(recent[0].parent)
    return QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
