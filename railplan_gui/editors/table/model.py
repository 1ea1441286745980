"""What every table does with its cells: show them, take entries, and keep those it refuses."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from engine.errors import InputError
from engine.model.fields import Field
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.editors.table.navigation import Cell as Cell
from railplan_gui.project.document import Document

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable


class Look(NamedTuple):
    """How a cell is drawn."""

    text: str = ""
    fault: str = ""  # What is wrong with it, which turns it red.
    heat: float = 0  # The strength of its colour in a heat map, from 0 to 1.
    tick: bool | None = None  # None unless it is a tick box.
    left: bool = False  # Text is aligned left, and numbers right.
    muted: bool = False  # In grey letters.
    shaded: bool = False  # On a grey ground.
    bold: bool = False
    arrow: bool = False  # It drops down a list.


class Heading(NamedTuple):
    title: str
    detail: str = ""  # A unit or a total, shown beside the title.
    help: str = ""
    alert: bool = False  # It is marked with a red "!".


class Placed(NamedTuple):
    """A pasted block, cell by cell, and what to tell the user about how it was read."""

    entries: dict[Cell, str]
    notes: tuple[str, ...] = ()


class RefusedEntry(NamedTuple):
    typed: str
    reason: str


class TableModel(QAbstractTableModel):
    """Shows what `load` last took from the document, so a hidden table may lag behind it safely."""

    refreshed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.shape = (0, 0)
        self.touched_rows: list[int] | None = None  # If `load` knows that it changed only these.
        self.refused: dict[Hashable, RefusedEntry] = {}
        self.notes: tuple[str, ...] = ()  # What the last entry did besides, for the user to read.
        self._case_name = document.case.name
        self._entering = False

    def load(self) -> bool:
        """Take what is to be shown from the document. True if the values in the cells changed."""
        raise NotImplementedError

    def size(self) -> tuple[int, int]:
        raise NotImplementedError

    def field(self, cell: Cell) -> Field:
        raise NotImplementedError

    def value(self, cell: Cell) -> Any:
        raise NotImplementedError

    def column_heading(self, column: int) -> Heading:
        raise NotImplementedError

    def store(self, values: dict[Cell, Any]) -> Mapping[Cell, str]:
        """Change the document in one step. Returns the cells left out, each with the reason."""
        raise NotImplementedError

    def place(self, block: Block, corner: Cell) -> Placed:
        """Which cells a pasted block goes to, when `corner` is the selection's top left."""
        raise NotImplementedError

    def row_heading(self, row: int) -> Heading:
        return Heading(str(row + 1))

    def corner_title(self) -> str:
        """What the rows' headings are, if they are names to be copied with them."""
        return ""

    def copied_title(self, column: int) -> str:
        heading = self.column_heading(column)
        return f"{heading.title} ({heading.detail})" if heading.detail else heading.title

    def editable(self, cell: Cell) -> bool:
        return True

    def figure(self, cell: Cell) -> float | None:
        """The number in a cell that is worked out, which is copied as one."""
        return None

    def suggestions(self, cell: Cell) -> Sequence[str]:
        """Texts to pick from, which also complete what is typed."""
        return ()

    def key(self, cell: Cell) -> Hashable:
        """What a refused entry is kept under, so that it stays with its cell if rows move."""
        return cell

    def problem(self, cell: Cell) -> str:
        """What is wrong with the value that the cell holds."""
        return ""

    def text(self, cell: Cell) -> str:
        return notation.write(self.field(cell), self.value(cell)) if self.editable(cell) else ""

    def parse(self, cell: Cell, text: str, mark: str) -> Any:
        return notation.parse(self.field(cell), text, mark)

    def stored_look(self, cell: Cell) -> Look:
        """The look of the cell's value. `look` shows a refused entry in its place."""
        kind = self.field(cell).kind
        if kind == "flag":
            return Look(tick=self.value(cell))
        return Look(self.text(cell), self.problem(cell), left=kind == "text")

    def tooltip(self, cell: Cell) -> str:
        """The fault, or else a name in full, as its cell may cut it short."""
        look = self.look(cell)
        return look.fault or (look.text if look.left else "")

    def refusal(self, cell: Cell) -> RefusedEntry | None:
        return self.refused.get(self.key(cell)) if self.refused else None

    def look(self, cell: Cell) -> Look:
        look = self.stored_look(cell)
        if refusal := self.refusal(cell):
            return Look(refusal.typed, refusal.reason, left=look.left)
        return look

    def refresh(self) -> None:
        had_refusals = bool(self.refused)
        if (self.load() and not self._entering) or self._case_name != self.document.case.name:
            self.refused.clear()
        self._case_name = self.document.case.name
        if self.size() == self.shape:
            self.redraw(None if had_refusals else self.touched_rows)
        else:
            self.beginResetModel()
            self.shape = self.size()
            self.endResetModel()
        self.refreshed.emit()

    def redraw(self, only: Sequence[int] | None = None) -> None:
        rows, columns = self.shape
        if only is not None:
            for row in only:
                self.dataChanged.emit(self.index(row, 0), self.index(row, columns - 1))
        elif rows and columns:
            self.dataChanged.emit(self.index(0, 0), self.index(rows - 1, columns - 1))
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, columns - 1)
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, rows - 1)

    def enter(self, entries: Mapping[Cell, str], mark: str = "") -> list[str]:
        """Store what can be, as one step. The rest stays in its cells; its reasons are returned.

        `mark` is the texts' decimal mark, if that is known.
        """
        keys = {cell: self.key(cell) for cell in entries}
        values, reasons = {}, {}
        for cell, text in entries.items():
            try:
                values[cell] = self._read(cell, text, mark)
            except InputError as error:
                reasons[cell] = str(error)
        self._entering, self.notes = True, ()
        try:
            reasons |= self.store(values) if values else {}
        except InputError as error:
            reasons |= dict.fromkeys(values, error.problems[0].message)
        finally:
            self._entering = False
        for cell, text in entries.items():
            self.refused.pop(keys[cell], None)
            if cell in reasons and cell[ROW] < self.rowCount():
                self.refused[keys[cell]] = RefusedEntry(text, reasons[cell])
        self.redraw()
        self.refreshed.emit()
        return list(reasons.values())

    def enter_and_tell(self, entries: Mapping[Cell, str], mark: str = "") -> None:
        """As `enter`, and the user is told whatever else the entry did."""
        self.enter(entries, mark)
        if self.notes:
            self.document.announced.emit(" ".join(self.notes))

    def withdraw(self, cells: list[Cell]) -> None:
        """Drop what was refused in these cells, so that they show their values again."""
        for cell in cells:
            self.refused.pop(self.key(cell), None)
        self.redraw()
        self.refreshed.emit()

    def _read(self, cell: Cell, text: str, mark: str) -> Any:
        # A cell shows fewer digits than it may hold; entering those again must lose none.
        if mark != "," and cell[ROW] < self.rowCount() and text and text == self.text(cell):
            return self.value(cell)
        return self.parse(cell, text, mark)

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else self.shape[ROW]

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else self.shape[COLUMN]

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() and self.editable(cell_of(index)) else _FIXED

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = cell_of(index)
        if role == Role.DisplayRole:
            return self.look(cell).text
        if role == Role.EditRole:
            refusal = self.refusal(cell)
            return refusal.typed if refusal else self.text(cell)
        if role == Role.ToolTipRole:
            return plain_tooltip(self.tooltip(cell))
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.enter_and_tell({cell_of(index): str(value)})
        return True

    def heading(self, section: int, orientation: Qt.Orientation) -> Heading:
        if orientation == Qt.Orientation.Horizontal:
            return self.column_heading(section)
        return self.row_heading(section)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if section >= self.size()[orientation == Qt.Orientation.Horizontal]:
            return None
        if role == Role.DisplayRole:
            return self.heading(section, orientation).title
        if role == Role.ToolTipRole:
            return plain_tooltip(self.heading(section, orientation).help)
        return None


def cell_of(index: Index) -> Cell:
    return index.row(), index.column()


def field_heading(field: Field) -> Heading:
    return Heading(tr(field.label), tr(field.unit) if field.unit else "", tr(field.help))
