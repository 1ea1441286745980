"""The checklist of the short routes that the optimiser may use."""

from dataclasses import replace
from itertools import permutations
from typing import Any

from engine.edits.line.layout import known_shape
from engine.errors import InputError
from engine.model.fields import Field
from engine.model.scenario import Scenario
from engine.model.shape import UP
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Look, Placed, TableModel, field_heading
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document

_ALLOWED = Field(phrase("Allowed"), phrase("Whether trips may run this route."), "flag")
_TICK, _FROM, _TO = range(3)  # The columns.


def _short_routes(scenario: Scenario) -> list[tuple[str, str]]:
    """The two ends of each, as up trains run it. On a ring, a pair has two routes."""
    shape, names = known_shape(scenario), scenario.names
    if shape is None:
        return []
    turning = [k for k in shape.order if scenario.stations[k].turn_tracks]
    return [
        (names[a], names[b])
        for a, b in permutations(turning, 2)
        if shape.path(a, b, UP) and (a, b) not in shape.through_routes
    ]


class RoutesModel(TableModel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.routes: dict[tuple[str, str], bool] = {}
        self._rows: list[tuple[str, str]] = []
        self._possible: set[tuple[str, str]] = set()

    def load(self) -> bool:
        """A listed route that the line no longer has is shown too, so that it can be unticked."""
        scenario, before = self.document.scenario, self.routes
        listed, shape = self.document.case.options.routes, known_shape(scenario)
        self.routes = dict.fromkeys(_short_routes(scenario), not listed)
        self._possible = set(self.routes)
        for one, other in listed:
            is_reversed = (other, one) in self.routes and not (shape and shape.is_ring)
            self.routes[(other, one) if is_reversed else (one, other)] = True
        self._rows = list(self.routes)
        return self.routes != before

    def size(self) -> tuple[int, int]:
        return len(self._rows), 3

    def field(self, cell: Cell) -> Field:
        return _ALLOWED

    def value(self, cell: Cell) -> bool:
        return self.routes[self._rows[cell[ROW]]]

    def editable(self, cell: Cell) -> bool:
        return cell[COLUMN] == _TICK

    def text(self, cell: Cell) -> str:
        if cell[COLUMN] == _TICK:
            return super().text(cell)
        first, last = self._rows[cell[ROW]]
        return first if cell[COLUMN] == _FROM else last

    def stored_look(self, cell: Cell) -> Look:
        if self.editable(cell):
            return super().stored_look(cell)
        possible = self._rows[cell[ROW]] in self._possible
        fault = "" if possible else tr("This is not a short route between turning stations.")
        return Look(self.text(cell), fault, left=True)

    def column_heading(self, column: int) -> Heading:
        return (field_heading(_ALLOWED), Heading(tr("Up from")), Heading(tr("Up to")))[column]

    def place(self, block: Block, corner: Cell) -> Placed:
        if len(block[0]) > 1:
            raise InputError(tr("Paste one column of yes and no here."))
        return placing.from_corner(block, (corner[ROW], _TICK), self.shape)

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        ticks = self.routes | {self._rows[row]: tick for (row, _), tick in values.items()}
        allowed = tuple(route for route, tick in ticks.items() if tick)
        if not allowed and self._possible:
            self.notes = (tr("One route must stay. For none, untick “Allow short turns”."),)
        elif ticks != self.routes:
            self.allow(() if set(allowed) == self._possible else allowed)
        return {}

    def allow(self, routes: tuple[tuple[str, str], ...]) -> None:
        options = replace(self.document.case.options, routes=routes)
        self.document.edit(tr("Choose the short routes"), options=options)


class RoutesEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = RoutesModel(document)
        super().__init__(document, Table(self._model, (6, 16, 16)))
        self.add_title(tr("Short routes"))
        self.table.stretched = (_FROM, _TO)
        self.table.verticalHeader().hide()
        self._allow_all = EditorAction(self, tr("Allow all"), "", lambda: self._model.allow(()))

    def show_empty_state(self) -> bool:
        if not self._model.routes:
            advice = tr("Give a station along the line a turning track, and trips can turn there.")
            self.empty.say(tr("This line has no short routes"), advice)
        else:
            advice = tr("Tick “Allow short turns” to choose which short routes it may use.")
            self.empty.say(tr("The optimiser plans no short turns"), advice)
        return not (self._model.routes and self.document.case.options.short_turns)

    def advise(self) -> None:
        ticks = self._model.routes.values()
        text = tr(
            "{allowed} of {count} allowed, besides the whole line.",
            allowed=sum(ticks),
            count=len(ticks),
        )
        self.notice.say(
            text, actions=[self._allow_all] if self.document.case.options.routes else []
        )
