"""A spreadsheet's keys for moving about and selecting, for every table and list in the window."""

from collections.abc import Callable
from enum import Enum, auto
from functools import partial
from itertools import chain

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QAbstractItemView

from railplan_gui.editors.table import navigation
from railplan_gui.editors.table.navigation import COLUMN, ROW, Cell, replaced
from railplan_gui.editors.table.selection import Cells

Key = Qt.Key
Modifiers = Qt.KeyboardModifier
PLAIN, SHIFT, CONTROL = Modifiers.NoModifier, Modifiers.ShiftModifier, Modifiers.ControlModifier
ALT, META = Modifiers.AltModifier, Modifiers.MetaModifier
ENTER, TAB = (Key.Key_Return, Key.Key_Enter), (Key.Key_Tab, Key.Key_Backtab)
_LEFT = Qt.MouseButton.LeftButton


class _Reach(Enum):
    """How far a key moves."""

    CELL = auto()
    PAGE = auto()
    BLOCK = auto()
    END = auto()


_ARROWS = {
    Key.Key_Up: (ROW, -1),
    Key.Key_Down: (ROW, 1),
    Key.Key_Left: (COLUMN, -1),
    Key.Key_Right: (COLUMN, 1),
}
# The axes, the way along them and the reach. With Shift as well, each extends the selection.
_MOVES: dict[tuple[Key, Modifiers], tuple[tuple[int, ...], int, _Reach]] = {
    **{(key, PLAIN): ((axis,), way, _Reach.CELL) for key, (axis, way) in _ARROWS.items()},
    **{(key, CONTROL): ((axis,), way, _Reach.BLOCK) for key, (axis, way) in _ARROWS.items()},
    (Key.Key_Home, PLAIN): ((COLUMN,), -1, _Reach.END),
    (Key.Key_End, PLAIN): ((COLUMN,), 1, _Reach.END),
    (Key.Key_Home, CONTROL): ((ROW, COLUMN), -1, _Reach.END),
    (Key.Key_End, CONTROL): ((ROW, COLUMN), 1, _Reach.END),
    (Key.Key_PageUp, PLAIN): ((ROW,), -1, _Reach.PAGE),
    (Key.Key_PageDown, PLAIN): ((ROW,), 1, _Reach.PAGE),
    (Key.Key_PageUp, ALT): ((COLUMN,), -1, _Reach.PAGE),
    (Key.Key_PageDown, ALT): ((COLUMN,), 1, _Reach.PAGE),
}
# The axes along which Space selects everything. macOS keeps ⌘Space, and calls its Ctrl key Meta.
_SPACE = {CONTROL: (ROW,), META: (ROW,), SHIFT: (COLUMN,), CONTROL | SHIFT: (ROW, COLUMN)}


def keystroke(event: QKeyEvent) -> tuple[Key, Modifiers]:
    """A key of the number pad counts as any other."""
    return Key(event.key()), event.modifiers() & (SHIFT | CONTROL | ALT | META)


class SpreadsheetKeys(QObject):
    """It belongs to the view that it is given, and keeps the window's shortcuts off these keys.

    Enter and Tab are left alone where whole rows are selected, or Tab navigation is off.
    """

    def __init__(self, view: QAbstractItemView) -> None:
        super().__init__(view)
        self._cells = Cells(view)
        # The column in which a series of Tabs began, by the cell that it has got to.
        self._tabbed_from: dict[Cell, int] = {}
        self._pressed: Cell | None = None  # Where the selection that the mouse makes began.
        self._shift_pressed = False
        view.installEventFilter(self)
        view.viewport().installEventFilter(self)

    def press(self, key: Key, modifiers: Modifiers) -> None:
        """Act on the key that ended the typing in a cell. It never leads out of the table."""
        if key in TAB:
            self._tab(-1 if modifiers & SHIFT or key == Key.Key_Backtab else 1)
        elif command := self._command(key, modifiers):
            command()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QMouseEvent) and _LEFT in event.button() | event.buttons():
            return self._follow_mouse(event)
        if not isinstance(event, QKeyEvent) or kind == QEvent.Type.KeyRelease:
            return False
        view = self._cells.view
        typing = view.indexWidget(view.currentIndex()) is not None
        if typing or not (command := self._command(*keystroke(event))):
            return False
        if kind == QEvent.Type.KeyPress:
            command()
        event.accept()
        return True

    def _command(self, key: Key, modifiers: Modifiers) -> Callable[[], object] | None:
        cells, shift = self._cells, bool(modifiers & SHIFT)
        if not (cells.shown(ROW) and cells.shown(COLUMN)):
            return None
        if move := _MOVES.get((key, modifiers & ~SHIFT)):
            return partial(self._extend if shift and cells.selects_several else self._move, *move)
        if key == Key.Key_Space and modifiers in _SPACE and cells.selects_several:
            return partial(self._select_along, _SPACE[modifiers])
        if key == Key.Key_Backspace and modifiers in (SHIFT, CONTROL):
            return partial(cells.go_to if shift else cells.scroll_to, self._current)
        if cells.selects_rows or not cells.view.tabKeyNavigation() or modifiers & ~SHIFT:
            return None
        way = -1 if shift or key == Key.Key_Backtab else 1
        if key in ENTER:
            return partial(self._enter, way)
        return partial(self._tab_or_leave, way) if key in TAB else None

    @property
    def _current(self) -> Cell:
        cells = self._cells
        return cells.current or (cells.shown(ROW)[0], cells.shown(COLUMN)[0])

    def _move(self, axes: tuple[int, ...], way: int, reach: _Reach) -> None:
        cell = self._current
        if reach is _Reach.END and self._cells.is_list:  # Its rows have no ends to go to.
            axes = (ROW,)
        if self._cells.current or reach is not _Reach.CELL:
            for axis in axes:
                cell = replaced(cell, axis, self._reached(cell, axis, way, reach))
        self._turn_page(axes[0], way, reach)
        self._cells.go_to(cell)

    def _extend(self, axes: tuple[int, ...], way: int, reach: _Reach) -> None:
        current = edge = self._current
        fixed, moving = self._cells.block_at(current)
        for axis in axes:
            stays, moves = navigation.moving_edge((fixed[axis], moving[axis]), current[axis], way)
            reached = self._reached(replaced(current, axis, moves), axis, way, reach)
            if (reached - current[axis]) * (stays - current[axis]) > 0:
                stays = current[axis]  # The current cell must not fall outside.
            fixed, moving = replaced(fixed, axis, stays), replaced(moving, axis, reached)
            edge = replaced(edge, axis, reached)
        self._cells.make_current(current)
        self._cells.select(fixed, moving)
        self._turn_page(axes[0], way, reach)
        self._cells.scroll_to(edge, axes)

    def _reached(self, start: Cell, axis: int, way: int, reach: _Reach) -> int:
        cells = self._cells
        ahead = navigation.beyond(cells.shown(axis), start[axis], way)
        if reach is _Reach.BLOCK:
            return navigation.edge_of_block(
                start[axis], ahead, lambda number: cells.is_filled(replaced(start, axis, number))
            )
        steps = {_Reach.CELL: 1, _Reach.PAGE: cells.page(axis, start), _Reach.END: len(ahead)}
        return [start[axis], *ahead][min(steps[reach], len(ahead))]

    def _turn_page(self, axis: int, way: int, reach: _Reach) -> None:
        if reach is _Reach.PAGE:
            bar = self._cells.scroll_bar(axis)
            bar.setValue(bar.value() + way * bar.pageStep())

    def _select_along(self, axes: tuple[int, ...]) -> None:
        first, last = self._cells.block_at(self._current)
        for axis in axes:
            shown = self._cells.shown(axis)
            first, last = replaced(first, axis, shown[0]), replaced(last, axis, shown[-1])
        self._cells.make_current(self._current)
        self._cells.select(first, last)

    def _enter(self, way: int) -> None:
        """After a series of Tabs, it goes on from the column in which they began."""
        if self._step_in_selection(ROW, way):
            return
        cells, start = self._cells, self._current
        start = replaced(start, COLUMN, self._tabbed_from.pop(start, start[COLUMN]))
        rows = navigation.beyond(cells.shown(ROW), start[ROW], way)
        if cell := next(filter(self._can_land_on, (replaced(start, ROW, n) for n in rows)), None):
            cells.go_to(cell)

    def _tab(self, way: int) -> bool:
        """False if there is no further cell."""
        if self._step_in_selection(COLUMN, way):
            return True
        cells, start = self._cells, self._current
        after = navigation.cells_after(start, [cells.shown(ROW), cells.shown(COLUMN)], COLUMN, way)
        if cell := next(filter(self._can_land_on, after), None):
            began = self._tabbed_from.get(start, start[COLUMN])
            self._tabbed_from = {cell: began} if cell[ROW] == start[ROW] else {}
            cells.go_to(cell)
        return cell is not None

    def _tab_or_leave(self, way: int) -> None:
        if not self._tab(way):
            view = self._cells.view
            view.setTabKeyNavigation(False)
            view.focusNextPrevChild(way > 0)
            view.setTabKeyNavigation(True)

    def _step_in_selection(self, axis: int, way: int) -> bool:
        """Go round a selected block, which stays selected. False if one cell alone is selected."""
        cells, start = self._cells, self._current
        first, last = cells.block_at(start)
        if first == last:
            return False
        numbers = [[n for n in cells.shown(a) if first[a] <= n <= last[a]] for a in (ROW, COLUMN)]
        corner = first if way > 0 else last
        outside = replaced(corner, axis, corner[axis] - way)
        onwards = (navigation.cells_after(c, numbers, axis, way) for c in (start, outside))
        cell = next(filter(self._can_land_on, chain(*onwards)), start)
        cells.make_current(cell)
        cells.scroll_to(cell)
        return True

    def _can_land_on(self, cell: Cell) -> bool:
        """From a cell that can be typed in, Enter and Tab pass over those that cannot."""
        return self._cells.is_editable(cell) or not self._cells.is_editable(self._current)

    def _follow_mouse(self, event: QMouseEvent) -> bool:
        """Qt would make the last cell of a drag or a Shift+click the current one."""
        cells, kind = self._cells, event.type()
        cell = cells.at(event.position().toPoint())
        if kind == QEvent.Type.MouseButtonPress:
            shift = event.modifiers() == SHIFT and cells.selects_several
            self._shift_pressed = bool(shift and cell and cells.current)
            self._pressed = cells.current if self._shift_pressed else cell
        if not (began := self._pressed):
            return False
        if self._shift_pressed and cell:
            cells.select(began, cell)
        if kind == QEvent.Type.MouseButtonRelease:
            self._pressed, (first, last) = None, cells.block_at(began)
            if first != last:
                cells.make_current(began)
        return self._shift_pressed
