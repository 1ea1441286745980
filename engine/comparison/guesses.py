"""Which of a plan's figures rest on something that Railplan filled in."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.model.timetable import Assumed
from engine.text import phrase, tr
from engine.wording.figures import OF_PASSENGERS

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

MARK = "*"

_OF_OPERATION = ("operating_cost", "objective", "controllable_cost")
_OF_CIRCULATION = ("units", "duties", "duty_min", *_OF_OPERATION)


class Guess(NamedTuple):
    """Something filled in: the keys of the `figures` that it affects, and the `note` on it."""

    figures: tuple[str, ...]
    note: str


_OF_TIMETABLE = {
    Assumed.UNITS: Guess(
        _OF_CIRCULATION,
        phrase(
            "{names}: the timetable does not say which train runs each trip, so Railplan worked "
            "out the units and duties. The real fleet may differ."
        ),
    ),
    Assumed.EMPTY_RUNS: Guess(
        ("trips", "empty_trips", "train_km", "empty_km", "train_hours", *_OF_CIRCULATION),
        phrase("{names}: Railplan added the empty runs. The real ones may differ."),
    ),
    Assumed.DISTANCES: Guess(
        ("train_km", "empty_km", "commercial_speed_kmh", "travel_cost", *_OF_OPERATION),
        phrase("{names}: the distances between stations are estimated."),
    ),
}
_OF_DEMAND = Guess(
    OF_PASSENGERS,
    phrase("{names}: the journeys are estimated from counts of entries and exits, not observed."),
)


def rests_on_guess(key: str, evaluation: "Evaluation") -> bool:
    return any(key in guess.figures for guess in _guesses(evaluation))


def guess_notes(names: Sequence[str], evaluations: "Sequence[Evaluation | None]") -> list[str]:
    """What the marks stand for: a sentence for each guess, which names the plans that have it."""
    plans: dict[Guess, list[str]] = {}
    for name, evaluation in zip(names, evaluations, strict=True):
        for guess in _guesses(evaluation) if evaluation else ():
            plans.setdefault(guess, []).append(tr("“{name}”", name=name))
    return [f"{MARK} {tr(guess.note, names=', '.join(own))}" for guess, own in plans.items()]


def _guesses(evaluation: "Evaluation") -> Iterator[Guess]:
    timetable = evaluation.timetable
    unlabelled = () if all(trip.unit for trip in timetable) else (Assumed.UNITS,)
    assumed = timetable.assumed.union(unlabelled)
    yield from (guess for part, guess in _OF_TIMETABLE.items() if part in assumed)
    if evaluation.scenario.demand.estimated:
        yield _OF_DEMAND
