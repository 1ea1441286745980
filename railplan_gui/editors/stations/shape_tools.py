"""The buttons that give the line branches or close it into a ring, and take either back."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from engine.edits.line import shapes
from engine.edits.line.layout import known_shape, terminal_ahead
from engine.edits.line.line_change import LineChange
from engine.errors import InputError
from engine.model.fields import Field
from engine.model.limits import MAX_STATIONS
from engine.model.project import Case
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt
from railplan_gui.editors.stations.model import LENGTH, NAME

_COUNT = Field(
    phrase("Stations on the branch"),
    phrase("Its terminal included, and the junction not. More can be added later."),
    "whole",
    low=1,
    high=MAX_STATIONS,
)


class ShapeTools(QObject):
    def __init__(self, editor: Editor, apply: Callable[[str, LineChange], None]) -> None:
        super().__init__(editor)
        self._editor, self._table, self._apply = editor, editor.table, apply
        tip = tr("Add a branch that leaves the line at the selected station.")
        self.branch = EditorAction(editor, tr("Add a branch here…"), tip, self._ask_branch)
        tip = tr("Delete the stations of the selected branch, with the demand from and to them.")
        self.unbranch = EditorAction(editor, tr("Remove this branch"), tip, self._remove_branch)
        tip = tr("Join the last station to the first, so that trains run laps.")
        self.close = EditorAction(editor, tr("Close into a ring"), tip, self._close_ring)
        tip = tr("Take out the selected row's section, so that the line has two terminals.")
        self.open = EditorAction(editor, tr("Open the ring here"), tip, self._open_ring)
        self.by_icon = {
            "branch-add": self.branch,
            "branch-remove": self.unbranch,
            "ring-close": self.close,
            "ring-open": self.open,
        }

    @property
    def _case(self) -> Case:
        return self._editor.document.case

    def enable(self) -> None:
        scenario, rows = self._case.scenario, self._table.selected_rows()
        shape = known_shape(scenario)
        rows = [row for row in rows if row < len(scenario.stations)]
        not_one = "" if len(rows) == 1 else tr("Select one station.")
        is_ring = bool(shape and shape.is_ring)
        self.branch.disable_for(shapes.why_not_branched(scenario) or not_one)
        self.unbranch.disable_for(shapes.why_not_removed(scenario, rows[0]) if rows else not_one)
        self.close.disable_for(shapes.why_not_closed(scenario))
        self.open.disable_for(not_one if is_ring else tr("The line is not a ring."))
        self.close.setVisible(not is_ring)
        self.open.setVisible(is_ring)

    def _ask_branch(self) -> None:
        scenario, row = self._case.scenario, self._table.selected_rows()[0]
        names, title = scenario.names, tr("Add a branch")
        ways = shapes.branch_directions(scenario, row)
        terminals = {way: names[terminal_ahead(scenario.shape, row, way)] for way in ways}
        sides = tuple(
            (str(way), tr("Beside the line to {terminal}", terminal=terminal))
            for way, terminal in terminals.items()
        )
        tip = tr("Trains from the line's other end can take either way without reversing.")
        side = Field(tr("Direction of the branch"), tip, "choice", choices=sides)

        def add(number: int, direction: str) -> None:
            if self._case.scenario.names != names:
                raise InputError(tr("The line has changed meanwhile. Select the station again."))
            self._apply(title, shapes.add_branch(self._case, row, int(direction), number))
            self._table.go_to((len(names), NAME))

        explanation = tr(
            "The branch leaves the line at {station}. Its stations are added at the foot of the "
            "table, for you to type or paste over.",
            station=names[row],
        )
        questions = [(_COUNT, 3), (side, str(next(iter(terminals))))]
        Prompt(self._editor, title, explanation, questions, add).open()

    def _remove_branch(self) -> None:
        row = self._table.selected_rows()[0]
        self._apply(tr("Remove a branch"), shapes.remove_branch(self._case, row))

    def _close_ring(self) -> None:
        self._apply(tr("Close into a ring"), shapes.close_ring(self._case))
        self._table.go_to((len(self._case.scenario.stations) - 1, LENGTH))

    def _open_ring(self) -> None:
        self._apply(
            tr("Open the ring"), shapes.open_ring(self._case, self._table.selected_rows()[0])
        )
