"""Entries and exits as they are read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.formats.imports.demand.counts.passages import ENTRY, EXIT, NEITHER
from engine.formats.imports.names import Gate
from engine.formats.imports.parts.choice import Chosen
from engine.formats.tables.reading import NotRecognised
from engine.formats.tables.sheet import Sheet
from engine.text import tr


@dataclass(frozen=True, eq=False)
class Counts:
    """`passengers[k]` went through `gates[gate[k]]`, in or out as `passage[k]` says.

    A table that gives no times has an `end` of 0.
    """

    sheet: Sheet
    gates: Sequence[Gate]
    gate: Ints
    passage: Ints
    passengers: Floats
    start: Ints
    end: Ints
    day: str = ""

    def where(self, rows: Flags) -> "Counts":
        columns = ("gate", "passage", "passengers", "start", "end")
        return replace(self, **{name: getattr(self, name)[rows] for name in columns})

    def by_day(self, chosen: Chosen) -> list["Counts"]:
        days = ((self.where(part.rows), part) for part in chosen.parts())
        return [
            replace(c, passengers=c.passengers * part.weight, day=part.name) for c, part in days
        ]


def require_both(counts: Sequence[Counts]) -> None:
    passages = {p for each in counts for p in np.unique(each.passage[each.passengers > 0]).tolist()}
    if passages != {ENTRY, EXIT}:
        raise one_sided(counts[0].sheet, passages)


def one_sided(sheet: Sheet, passages: set[int]) -> NotRecognised:
    if passages == {ENTRY}:
        seems = tr("The table seems to hold entries by station, but no exits.")
    elif passages == {EXIT}:
        seems = tr("The table seems to hold exits by station, but no entries.")
    elif NEITHER in passages:
        seems = tr("The table seems to hold counts by station, but not whether in or out.")
    else:
        seems = tr("The table seems to hold counts by station, but they are all 0.")
    needed = tr(
        "To estimate who travels where, both entries and exits are needed: in two columns, told "
        "apart by a column, or on two sheets called entries and exits."
    )
    return NotRecognised(sheet.problem(f"{seems} {needed}"))
