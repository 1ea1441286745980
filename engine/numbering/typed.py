"""Train numbers that a planner types."""

from collections import Counter
from collections.abc import Mapping

from engine.errors import InputError
from engine.model.clock import format_clock
from engine.model.limits import LONGEST_TRAIN_NUMBER
from engine.model.timetable import Timetable
from engine.text import tr


def typed_number(text: str) -> str:
    """The text as it stands, but for surplus spaces."""
    number = " ".join(text.split())
    if not number:
        raise InputError(tr("A train number cannot be blank."))
    if len(number) > LONGEST_TRAIN_NUMBER or not number.isprintable():
        message = tr(
            "A train number may have at most {limit} letters, digits and signs.",
            limit=LONGEST_TRAIN_NUMBER,
        )
        raise InputError(message)
    return number


def refused_numbers(timetable: Timetable, wanted: Mapping[str, str]) -> dict[str, str]:
    """By trip: why it cannot have the number `wanted` for it. Trips may exchange their numbers."""
    counts = Counter(wanted.values())
    refused = {
        name: tr("The train number {number} is given to more than one trip.", number=number)
        for name, number in wanted.items()
        if counts[number] > 1 and number != name
    }
    # A trip that is refused keeps its number, which the next may have wanted.
    asker = {number: name for name, number in wanted.items() if name not in refused}
    staying = [name for name in timetable.index if name not in wanted or name in refused]
    for holder in staying:
        if name := asker.get(holder):
            refused[name] = _in_use(timetable, holder)
            staying.append(name)
    return refused


def _in_use(timetable: Timetable, number: str) -> str:
    trip = timetable.trip(number)
    return tr(
        "The train number {number} is in use, for the {time} from {station}.",
        number=number,
        time=format_clock(trip.start),
        station=trip.stations[0],
    )
