"""How to search for a timetable."""

from dataclasses import dataclass

from engine.model.fields import check_fields, described
from engine.text import phrase

_SEARCH = phrase("Search")
_SERVICE = phrase("Service plan")
_PAPER = phrase("The paper's method")


@dataclass(frozen=True, kw_only=True)
class SearchOptions:
    method: str = described(
        "anneal",
        phrase("Method"),
        phrase("Railplan's own optimiser, or the published method as a baseline."),
        "choice",
        group=_SEARCH,
        choices=(("anneal", phrase("Railplan's optimiser")), ("paper", _PAPER)),
    )
    headways: str = described(
        "free",
        phrase("Headways"),
        phrase(
            "A service plan of a few bands that can be published, gaps that follow demand train "
            "by train, or even gaps in each period."
        ),
        "choice",
        group=_SEARCH,
        choices=(
            ("pattern", phrase("A service plan")),
            ("free", phrase("Follow demand")),
            ("regular", phrase("Even in each period")),
        ),
    )
    short_turns: bool = described(
        False,
        phrase("Allow short turns"),
        phrase("Let trips start and end at turning stations along the line."),
        "flag",
        group=_SEARCH,
    )
    # The short routes allowed, each as its two end stations. None listed: every route is allowed.
    routes: tuple[tuple[str, str], ...] = ()
    seed: int = described(
        0,
        phrase("Random seed"),
        phrase("The same seed and number of moves always give the same plan."),
        "whole",
        group=_SEARCH,
        high=2**53,
    )
    moves: int | None = described(
        None,
        phrase("Moves"),
        phrase("How many changes to try. Leave empty to let Railplan choose."),
        "whole",
        group=_SEARCH,
        high=1e12,
        optional=True,
    )
    seconds: float | None = described(
        None,
        phrase("Time limit"),
        phrase("Search for this long instead. The plan then depends on the computer's speed."),
        unit=phrase("s"),
        group=_SEARCH,
        low=0.01,
        high=86_400,
        optional=True,
    )
    epsilon: float = described(
        0.6,
        phrase("Chance of removing a trip"),
        phrase("How often a move removes a pair of trips instead of adding one. ε in the paper."),
        group=_PAPER,
        high=1,
    )
    start_temperature: float = described(
        7600.0,
        phrase("Starting temperature"),
        phrase("The higher it is, the more readily a worse plan is accepted at first."),
        group=_PAPER,
        low=1e-6,
        high=1e15,
    )
    end_temperature: float = described(
        3000.0,
        phrase("Final temperature"),
        phrase("The search ends after the first level at or below this temperature."),
        group=_PAPER,
        low=1e-6,
        high=1e15,
    )
    cooling: float = described(
        0.05,
        phrase("Cooling"),
        phrase("The share by which the temperature falls from one level to the next."),
        group=_PAPER,
        low=1e-4,
        high=0.99,
    )
    moves_per_level: int = described(
        10,
        phrase("Moves per level"),
        phrase("How many changes are tried at each temperature."),
        "whole",
        group=_PAPER,
        low=1,
        high=1e6,
    )
    bands: int = described(
        10,
        phrase("Bands"),
        phrase("The most bands that a service plan may have in each direction."),
        "whole",
        group=_SERVICE,
        low=1,
        high=48,
    )
    headway_step: int = described(
        15,
        phrase("Headway step"),
        phrase("A service plan's headways are multiples of this. 60 gives clock-face times."),
        "whole",
        unit=phrase("s"),
        group=_SERVICE,
        low=1,
        high=3600,
    )
    max_routes: int = described(
        3,
        phrase("Routes in the day"),
        phrase("With short turns, the most routes that a service plan may have, the full one too."),
        "whole",
        group=_SERVICE,
        low=1,
        high=12,
    )
    express: bool = described(
        False,
        phrase("Allow expresses"),
        phrase(
            "Let some trains pass stations, and overtake others where there are passing tracks."
        ),
        "flag",
        group=_SEARCH,
    )
    # The stations at which expresses call. None listed: the search chooses them.
    calls: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        check_fields(self)
        object.__setattr__(self, "routes", tuple((one, other) for one, other in self.routes))
        object.__setattr__(self, "calls", tuple(self.calls))
