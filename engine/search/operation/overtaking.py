"""Which trains wait at a station with passing tracks, to let faster ones by."""

from engine.arrays import Record
from engine.compiled import inlined, subroutine
from engine.search.operation.records import Direction, RunSpace, Traffic

# An express is fuller than the train ahead, and loses its time on the open line, where time costs
# the operator too. So a second of its delay counts as so many of the other's wait.
_EXPRESS_WEIGHT = 2


@subroutine
def order_departures(
    line: Direction, traffic: Traffic, space: RunSpace, position: int, count: int
) -> None:
    """Move each train ahead of those just before it that had better wait, if they have tracks."""
    order, spare_tracks = space.leaving, line.stops[position].tracks - 1
    gone = 0  # The trains before this rank cannot be overtaken any more.
    for rank in range(1, count):
        row, to = order[rank], rank
        while to > max(gone, rank - spare_tracks):
            ahead = traffic.trains[order[to - 1]]
            if not _had_better_wait(line, traffic, position, ahead, traffic.trains[row]):
                break
            order[to], ahead.overtaken, to = order[to - 1], True, to - 1
        order[to] = row
        gone = to + 1 if to < rank else gone


@subroutine
def _had_better_wait(
    line: Direction, traffic: Traffic, position: int, slow: Record, fast: Record
) -> bool:
    """Whether the slow train should wait, and not be trailed to the next passing tracks."""
    limits, here = line.limits, position
    slow_steps, fast_steps = traffic.courses[slow.course], traffic.courses[fast.course]
    if here == slow.last or here == fast.last or slow_steps[here].next != fast_steps[here].next:
        return False
    behind = _ready(line, traffic, fast, here) - _ready(line, traffic, slow, here)
    if slow.pinned:
        return bool(behind < 0)
    wait = behind + limits.headway
    slow_zero, fast_zero = (
        traffic.offsets[slow.profile, here],
        traffic.offsets[fast.profile, here] - behind,
    )
    nearest = behind
    while (
        here != slow.last and here != fast.last and slow_steps[here].next == fast_steps[here].next
    ):
        here = slow_steps[here].next
        slow_dwell, fast_dwell = (
            traffic.dwells[slow.profile, here],
            traffic.dwells[fast.profile, here],
        )
        leaving = traffic.offsets[fast.profile, here] - fast_zero
        leaving -= traffic.offsets[slow.profile, here] - slow_zero
        nearest = min(nearest, leaving - fast_dwell + slow_dwell)
        if line.stops[here].tracks > 1:  # It would have to wait there instead.
            wait -= max(0.0, 2 * limits.headway + fast_dwell - slow_dwell)
            break
        nearest = min(nearest, leaving, leaving - fast_dwell - limits.clearance + limits.headway)
    delay = limits.headway - nearest
    is_faster = slow.course != fast.course and (nearest < behind or behind < 0)
    return bool(is_faster and delay > 0 and (fast.pinned or _EXPRESS_WEIGHT * delay > wait))


@inlined
def _ready(line: Direction, traffic: Traffic, train: Record, position: int) -> float:
    stands = traffic.dwells[train.profile, position]
    return train.due + (line.stops[position].hold if position == train.first else stands)
