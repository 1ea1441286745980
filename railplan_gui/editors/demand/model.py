"""One interval of the demand, or its whole day, as a table of origins by destinations."""

from dataclasses import replace
from typing import Any

import numpy as np

from engine.edits import demand as edits
from engine.errors import InputError
from engine.formats.tables.words import is_total
from engine.model.demand import Demand, whole_people
from engine.model.fields import Field
from engine.model.scenario import Scenario
from engine.model.shape import UP
from engine.network.network import network_of
from engine.text import phrase, tr
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Look, Placed, TableModel
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.project.document import Document

_PASSENGERS = Field(phrase("Passengers"), "")


def set_demand(document: Document, text: str, demand: Demand) -> None:
    document.edit(text, scenario=replace(document.scenario, demand=demand))


class MatrixModel(TableModel):
    """Cells show whole people. What is edited and copied has the fractions."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.interval: edits.Interval | None = None  # None for the whole day.
        self.stations: tuple[str, ...] = ()
        self._demand = Demand()
        self._shown: tuple[object, ...] = ()
        self.intervals = edits.intervals_of(self._demand)
        self.matrix = self._heat = np.zeros((0, 0))
        self._from_totals = self._to_totals = np.zeros(0)

    def load(self) -> bool:
        scenario = self.document.scenario
        if scenario.demand is not self._demand:
            self._demand, self.intervals = scenario.demand, edits.intervals_of(scenario.demand)
        if self.interval and self.intervals.position(self.interval) is None:
            self.interval = None
        before, self._shown = self._shown, (scenario.demand, scenario.names, self.interval)
        if self._shown == before:
            return False
        self.stations, self.matrix = scenario.names, edits.matrix_of(scenario, self.interval)
        # A few pairs carry most of a line; a linear scale would leave all the others blank.
        self._heat = np.sqrt(self.matrix / (self.matrix.max(initial=0) or 1))
        self._from_totals, self._to_totals = self.matrix.sum(axis=1), self.matrix.sum(axis=0)
        return True

    def size(self) -> tuple[int, int]:
        return len(self.stations), len(self.stations)

    def field(self, cell: Cell) -> Field:
        return _PASSENGERS

    def value(self, cell: Cell) -> float:
        return self.matrix.item(cell)

    def stored_look(self, cell: Cell) -> Look:
        passengers = self.value(cell)
        if cell[ROW] == cell[COLUMN]:
            return Look(whole_people(passengers) if passengers else "", muted=True, shaded=True)
        return Look(whole_people(passengers), heat=self._heat.item(cell), muted=not passengers)

    def tooltip(self, cell: Cell) -> str:
        return super().tooltip(cell) or self.describe(cell)

    def describe(self, cell: Cell) -> str:
        if cell[ROW] == cell[COLUMN]:
            return tr("Journeys from a station to itself are not counted.")
        text = tr(
            "Passengers from {origin} to {destination}: {count}.",
            origin=self.stations[cell[ROW]],
            destination=self.stations[cell[COLUMN]],
            count=whole_people(self.value(cell)),
        )
        return f"{text} {_describe_route(self.document.scenario, *cell)}".strip()

    def corner_title(self) -> str:
        return tr("Origin \\ Destination")

    def row_heading(self, row: int) -> Heading:
        name, total = self.stations[row], whole_people(self._from_totals[row])
        return Heading(name, total, tr("From {name}: {total} in all.", name=name, total=total))

    def column_heading(self, column: int) -> Heading:
        name, total = self.stations[column], whole_people(self._to_totals[column])
        return Heading(name, total, tr("To {name}: {total} in all.", name=name, total=total))

    def copied_title(self, column: int) -> str:
        return self.stations[column]

    def place(self, block: Block, corner: Cell) -> Placed:
        """Station names along the top or down the side say where the numbers go, in any order."""
        known, size = {name: k for k, name in enumerate(self.stations)}, len(self.stations)
        top = self._are_names(block[0][1:] or block[0], block) and len(block) > 1
        side = self._are_names([row[0] for row in block[top:]], block) and len(block[0]) > 1
        body = [row[side:] for row in block[top:]]
        origins = [row[0] for row in block[top:]] if side else []
        destinations = block[0][side:] if top else []
        rows, columns = placing.find(origins, known), placing.find(destinations, known)
        named = zip(origins + destinations, rows + columns, strict=True)
        unknown = dict.fromkeys(name for name, k in named if k is None and not is_total(name))
        notes = placing.left_out(unknown, [None] * len(unknown))
        placed = placing.spread(
            body,
            rows or placing.consecutive(corner[ROW], len(body), size),
            columns or placing.consecutive(corner[COLUMN], len(body[0]), size),
        )
        if not placed.entries:
            refusal = tr("That is not a matrix of these stations. Other layouts can be imported.")
            raise InputError(" ".join([refusal, *notes]))
        return placed._replace(notes=(tr("Rows were read as origins."), *notes))

    def _are_names(self, texts: list[str], block: Block) -> bool:
        """Stations may be called 1, 2, 3: those count as names only round an empty corner."""
        words = [text for text in texts if any(map(str.isalpha, text))]
        if len(words) * 2 > len(texts):
            return True
        numbered = {*texts} <= {*self.stations} and len({*texts}) == len(texts) > 1
        return numbered and not placing.has_digits(block[0][:1])

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        matrix = self.matrix.copy()
        for cell, passengers in values.items():
            matrix[cell] = passengers
        demand = edits.set_matrix(self.document.scenario, self.interval, matrix)
        if self.interval is None and (matrix > 0)[self.matrix == 0].any():
            self.notes = (tr("The passengers that you added are spread over the whole day."),)
        set_demand(self.document, tr("Edit the demand"), demand)
        return {}


def _describe_route(scenario: Scenario, origin: int, destination: int) -> str:
    """How a journey goes, where the line's shape leaves that open."""
    if (
        not scenario.sections
        or scenario.problems
        or max(origin, destination) >= len(scenario.names)
    ):
        return ""
    *changes, last = network_of(scenario).journeys.legs(origin, destination)
    if scenario.shape.is_ring:
        return (
            tr("Up is the faster way.") if last.direction == UP else tr("Down is the faster way.")
        )
    if not changes:
        return ""
    return tr(
        "They change trains at {junctions}, which takes {seconds:g} s.",
        junctions=", ".join(scenario.names[leg.destination] for leg in changes),
        seconds=scenario.parameters.transfer_s,
    )
