"""A block is all that one train does in the day, which may be several duties."""

from collections.abc import Sequence
from dataclasses import replace

from engine.formats.inference.shape.courses import unused_name
from engine.model.timetable import Trip
from engine.text import tr

LONGEST_LAYOVER_S = 45 * 60  # A train that has longer to wait goes to a depot.


def split_at_breaks(trips: Sequence[Trip]) -> tuple[list[Trip], list[str]]:
    """The trips with a new duty of the same unit after each long break, and any note on that."""
    blocks = {trip.duty for trip in trips}
    taken, latest, split = set(blocks), dict[str, Trip](), {}
    for trip in sorted((trip for trip in trips if trip.duty), key=lambda trip: trip.start):
        before = latest.get(trip.duty, trip)
        duty = before.duty
        if trip.start - before.end > LONGEST_LAYOVER_S:
            taken.add(duty := unused_name(trip.duty, taken))
        latest[trip.duty] = split[trip.name] = (
            trip if duty == trip.duty else replace(trip, duty=duty)
        )
    note = tr(
        "Where a block has a break of over {minutes} minutes, it becomes two duties of one unit. "
        "Number of such breaks: {count:,}.",
        minutes=LONGEST_LAYOVER_S // 60,
        count=len(taken - blocks),
    )
    return [split.get(trip.name, trip) for trip in trips], [note] * (taken != blocks)
