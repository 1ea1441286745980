"""What a `.railplan` file holds: named scenarios, each with its timetable and search options."""

from dataclasses import dataclass, field, replace

from engine.errors import InputError
from engine.model.demand import Demand
from engine.model.edition import Edition
from engine.model.numbering import Numbering
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.stress import StressOptions
from engine.model.timetable import Timetable
from engine.text import tr

LONGEST_CURRENCY = 12


@dataclass(frozen=True)
class DemandDay:
    """The demand of one observed day, under its date or name."""

    name: str
    demand: Demand


@dataclass(frozen=True)
class Case:
    """What the window calls a scenario. Its timetable is empty until there is a plan.

    The plan is made for the scenario's demand, and may be tested on the observed `days`.
    Printed pages and GTFS feeds take the line's name, the version and the dates from `edition`.
    """

    name: str
    scenario: Scenario = field(default_factory=Scenario)
    timetable: Timetable = field(default_factory=Timetable)
    options: SearchOptions = field(default_factory=SearchOptions)
    service: ServicePlan = field(default_factory=ServicePlan)
    days: tuple[DemandDay, ...] = ()
    stress: StressOptions = field(default_factory=StressOptions)
    edition: Edition = field(default_factory=Edition)
    numbering: Numbering | None = None  # The scheme of train numbers, once one is set.


@dataclass(frozen=True)
class Project:
    """`currency` only labels the costs, as "₹" or "EUR" does. Nothing is converted."""

    cases: tuple[Case, ...]
    current: int = 0
    currency: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "cases", tuple(self.cases))
        if not 0 <= self.current < len(self.cases):
            raise InputError(tr("A project needs at least one scenario."))
        names = [case.name for case in self.cases]
        if len(set(names)) < len(names) or not all(name.strip() for name in names):
            raise InputError(tr("Each scenario needs a name of its own."))
        object.__setattr__(self, "currency", " ".join(self.currency.split()))
        if len(self.currency) > LONGEST_CURRENCY:
            raise InputError(
                tr("A currency label may have at most {limit} characters.", limit=LONGEST_CURRENCY)
            )

    @property
    def case(self) -> Case:
        return self.cases[self.current]

    def with_case(self, case: Case, position: int | None = None) -> "Project":
        """With `case` in place of the one at `position`, by default the current one."""
        at = self.current if position is None else position
        return replace(self, cases=(*self.cases[:at], case, *self.cases[at + 1 :]))
