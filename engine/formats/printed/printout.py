"""What a planner asks to have printed as a PDF."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.formats.printed.first_last import FIRST_LAST_TITLE
from engine.formats.printed.imprint import Imprint, imprint_of
from engine.model.edition import Edition
from engine.text import phrase

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

# By their names on the command line, in the order in which they are printed.
PARTS = {
    "timetable": phrase("Working timetable"),
    "cards": phrase("Drivers' cards"),
    "first-last": FIRST_LAST_TITLE,
    "posters": phrase("Departure posters"),
}
PAPER_SIZES = ("A4", "A3")


@dataclass(frozen=True, kw_only=True)
class Printout:
    """`name` is the scenario's. `stations` are those that get posters; with none, all do."""

    evaluation: "Evaluation"
    name: str
    edition: Edition
    parts: Collection[str] = tuple(PARTS)
    stations: Collection[str] = ()
    paper: str = PAPER_SIZES[0]

    @property
    def imprint(self) -> Imprint:
        plan = self.evaluation
        return imprint_of(self.name, plan.scenario, plan.timetable, self.edition)
