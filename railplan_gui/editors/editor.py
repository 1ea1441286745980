"""The frame round a table: its tools above, a line of advice below, and its empty state."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QStackedWidget, QToolBar, QVBoxLayout, QWidget

from engine.errors import InputError
from engine.text import tr
from railplan_gui.appearance.controls import heading
from railplan_gui.appearance.icons import icon
from railplan_gui.appearance.messages import plain_tooltip, show_error
from railplan_gui.editors.notices import EmptyState, Notice
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document
from railplan_gui.project.listener import Listener


class EditorAction(QAction):
    """An action that shows the reason when what it does is refused."""

    def __init__(self, editor: "Editor", text: str, tip: str, run: Callable[[], None]) -> None:
        super().__init__(text, editor)
        self._editor, self._run, self._tip = editor, run, tip
        self.setToolTip(plain_tooltip(tip))
        self.triggered.connect(self._attempt)

    def disable_for(self, reason: str) -> None:
        """With no reason it is enabled. The tooltip gives the reason."""
        self.setEnabled(not reason)
        self.setToolTip(plain_tooltip(f"{self._tip}\n{reason}".strip()))

    def _attempt(self) -> None:
        self._editor.table.commit_typing()
        try:
            self._run()
        except InputError as error:
            show_error(self._editor, str(error))


class Editor(Listener):
    takes_focus = True  # When it is shown, so that typing and pasting work at once.

    def __init__(self, document: Document, table: Table, page: QWidget | None = None) -> None:
        """`page` holds the table, if more than the table is shown."""
        super().__init__(document)
        self.table, self.empty, self.notice = table, EmptyState(), Notice()
        self.tools = QToolBar()
        self.tools.setIconSize(QSize(18, 18))
        self.tools.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._page, self._pages = page or table, QStackedWidget()
        self._pages.addWidget(self._page)
        self._pages.addWidget(self.empty)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tools)
        column.addWidget(self._pages, 1)
        column.addWidget(self.notice)
        self.paste = EditorAction(
            self, tr("Paste"), tr("Paste cells copied in a spreadsheet."), table.paste
        )
        self.copy = EditorAction(
            self,
            tr("Copy"),
            tr("Copy the table, or the selected cells, with headings for a spreadsheet."),
            table.copy_with_headings,
        )
        self.import_file = EditorAction(
            self, tr("Import a file…"), tr("Read an Excel, CSV or GTFS file."), self._import
        )
        table.moved.connect(self._update_notice)

    def show_empty_state(self) -> bool:
        """If there is nothing to show, say in `empty` what to do, and return True."""
        return False

    def advise(self) -> None:
        """Enable the tools that apply, and say in `notice` what is of most use now."""
        raise NotImplementedError

    def add_tool(
        self, icon_name: str, text: str, tip: str, run: Callable[[], None], *, labelled: bool = True
    ) -> EditorAction:
        command = EditorAction(self, text, tip, run)
        self.show_tool(icon_name, command, labelled=labelled)
        self.table.row_actions.append(command)
        return command

    def show_tool(self, icon_name: str, action: QAction, *, labelled: bool = True) -> None:
        action.setIcon(icon(icon_name))
        action.setIconText(action.text())
        if not labelled:
            action.setPriority(QAction.Priority.LowPriority)
        self.tools.addAction(action)

    def add_title(self, text: str) -> None:
        title = heading(text)
        title.setContentsMargins(6, 4, 6, 4)
        self.tools.addWidget(title)

    def add_clipboard_tools(self) -> None:
        self.tools.addSeparator()
        self.show_tool("cells-copy", self.copy)
        self.show_tool("cells-paste", self.paste)

    def refresh(self) -> None:
        self.table.source.refresh()
        is_empty = self.show_empty_state()
        self._pages.setCurrentWidget(self.empty if is_empty else self._page)
        self.paste.setEnabled(not is_empty or self.paste in self.empty.actions_offered)
        self.tools.setVisible(not is_empty)
        self.notice.setVisible(not is_empty)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.takes_focus and not event.spontaneous():
            (self.empty if self.empty.isVisible() else self.table).setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Copy and Paste lose their labels before any tool is pushed out of sight."""
        super().resizeEvent(event)
        for priority in (QAction.Priority.NormalPriority, QAction.Priority.LowPriority):
            self.copy.setPriority(priority)
            self.paste.setPriority(priority)
            if self.tools.sizeHint().width() <= self.width():
                break

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste.trigger()
        else:
            super().keyPressEvent(event)

    def _update_notice(self) -> None:
        """What is wrong with the current cell comes before all other advice."""
        self.advise()
        source, cell = self.table.source, self.table.current_cell()
        if cell and (refusal := source.refusal(cell)):
            text = tr(
                "{reason} Type it again, or press Esc to keep the old value.",
                reason=refusal.reason,
            )
            self.notice.reword(text, "bad")
        elif cell and (fault := source.look(cell).fault):
            self.notice.reword(fault.splitlines()[0], "bad")
        elif source.refused:
            text = tr(
                "Entries refused, and not in use: {count:,}. {reason}",
                count=len(source.refused),
                reason=next(iter(source.refused.values())).reason,
            )
            self.notice.reword(text, "bad")

    def _import(self) -> None:
        from railplan_gui.importing.wizard import start_import  # Slow to load, so not at start-up.

        start_import(self, self.document)
