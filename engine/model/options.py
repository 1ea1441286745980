"""How to search for a timetable."""

from dataclasses import dataclass

from engine.model.fields import check_fields, described
from engine.text import phrase

_SEARCH = phrase("Search")
_SERVICE = phrase("Service plan")
_PAPER = phrase("The paper's method")


@dataclass(frozen=True, kw_only=True)
class SearchOptions:
    """What the optimiser may do, and how long it tries."""

    method: str = described(
        "anneal",
        phrase("Method"),
        phrase(
            "Railplan's own optimiser, or the method of Zhou and Oldache's paper, to compare with."
        ),
        "choice",
        group=_SEARCH,
        choices=(("anneal", phrase("Railplan's optimiser")), ("paper", _PAPER)),
    )
    headways: str = described(
        "free",
        phrase("Headways"),
        phrase(
            "How the optimiser spaces the trains: in a few time bands that can be published, train "
            "by train as demand rises and falls, or evenly in each period."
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
        phrase(
            "Another number here gives another plan, about as good. The same number gives the same "
            "plan again, unless there is a time limit."
        ),
        "whole",
        group=_SEARCH,
        high=2**53,
    )
    moves: int | None = described(
        None,
        phrase("Changes to try"),
        phrase(
            "The more changes the optimiser tries, the longer it takes and the better the plan "
            "tends to be. Leave empty to let Railplan choose."
        ),
        "whole",
        group=_SEARCH,
        high=1e12,
        optional=True,
    )
    seconds: float | None = described(
        None,
        phrase("Time limit"),
        phrase(
            "The optimiser searches for this long, however many changes that is. The plan then "
            "depends on the computer's speed."
        ),
        unit=phrase("s"),
        group=_SEARCH,
        low=0.01,
        high=86_400,
        optional=True,
    )
    epsilon: float = described(
        0.6,
        phrase("Chance of removing a trip"),
        phrase("How often, from 0 to 1, the method tries two trips fewer rather than two more."),
        group=_PAPER,
        high=1,
    )
    start_temperature: float = described(
        7600.0,
        phrase("Extra cost tolerated at first"),
        phrase(
            "To get past a dead end, the method sometimes accepts a dearer plan. At first, it "
            "accepts one that costs this much more about one time in three."
        ),
        group=_PAPER,
        low=1e-6,
        high=1e15,
    )
    end_temperature: float = described(
        3000.0,
        phrase("Extra cost tolerated at the end"),
        phrase("The search ends after the first round in which it tolerates this much or less."),
        group=_PAPER,
        low=1e-6,
        high=1e15,
    )
    cooling: float = described(
        0.05,
        phrase("Fall in tolerance each round"),
        phrase("The share by which the extra cost tolerated falls after a round. 0.05 is 5%."),
        group=_PAPER,
        low=1e-4,
        high=0.99,
    )
    moves_per_level: int = described(
        10,
        phrase("Changes to try in each round"),
        phrase("How many changes the method tries before it tolerates less."),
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
        phrase("With short turns, the most routes in a service plan. The whole line is one."),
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
