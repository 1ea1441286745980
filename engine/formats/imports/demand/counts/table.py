"""Entries and exits as they are read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.arrays import Flags, Floats, Ints
from engine.formats.imports.names import Gate
from engine.formats.imports.parts import Chosen
from engine.formats.tables.sheet import Sheet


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
