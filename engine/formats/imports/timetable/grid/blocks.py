"""Sort a grid's rows into blocks: some rows about each train, then its stations."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from engine.formats.imports.names import StationNames, name_key
from engine.formats.imports.parts.day_types import day_type_in, days_of, names_days
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.grid.cells import LONGEST_JOURNEY, Grid
from engine.formats.imports.timetable.grid.column_groups import ColumnGroup, is_code
from engine.formats.imports.timetable.grid.labels import Labels, fact_on, station_labels
from engine.formats.imports.timetable.trains import LONGEST_SECTION_S
from engine.formats.imports.timetable.vocabulary import half_day_in, marker_of
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.values.times import HOUR, NO_TIME, clock_difference
from engine.formats.tables.words import key
from engine.text import tr


@dataclass
class Stop:
    """A station's one or two rows, and whether each is marked as arrival or departure."""

    label: Cell
    rows: list[int] = field(default_factory=list)
    markers: list[str] = field(default_factory=list)


@dataclass
class TrainBlock:
    """Rows that hold one set of trains.

    `facts` are the rows that give each train's name, duty, unit, day and so on.
    """

    facts: dict[str, int] = field(default_factory=dict)
    stops: list[Stop] = field(default_factory=list)
    markers: int | None = None  # A row that heads each column as arrivals or departures.
    day: str = ""
    title: str = ""  # A text that heads the whole block.
    remarks: dict[str, int] = field(default_factory=dict)  # Other rows of text, by their labels.
    durations: list[Stop] = field(default_factory=list)  # Lines that only look like a station's.
    labelled: bool = False  # Whether a label such as "Train" shows that its columns are trains.

    @property
    def rows(self) -> list[int]:
        return [row for stop in self.stops for row in stop.rows]


def find_blocks(grid: Grid, group: ColumnGroup, names: StationNames) -> Iterator[TrainBlock]:
    for block in _blocks(grid, group, names):
        if grid.style and len(block.stops) > 2 and _is_numbering(grid, group, block):
            block.facts.setdefault("name", block.stops.pop(0).rows[0])
        if len(block.stops) > 2:
            block.durations = [s for s in block.stops if _is_duration(grid, group, block, s, names)]
            block.stops = [stop for stop in block.stops if stop not in block.durations]
        if block.stops:
            yield block


def _is_duration(
    grid: Grid, group: ColumnGroup, block: TrainBlock, stop: Stop, names: StationNames
) -> bool:
    """Whether it holds journey times or headways: small, and far from the trains' times."""
    own = grid.times[stop.rows[0], group.trains]
    if own.max() > LONGEST_JOURNEY or names.is_known(stop.label):
        return False
    others = grid.times[np.ix_([k for k in block.rows if k not in stop.rows], group.trains)].T
    far = [
        abs(clock_difference(time, int(np.median(times[times != NO_TIME])))) > LONGEST_JOURNEY
        for time, times in zip(own, others, strict=True)
        if time != NO_TIME and (times != NO_TIME).any()
    ]
    return sum(far) > len(far) / 2


def _is_numbering(grid: Grid, group: ColumnGroup, block: TrainBlock) -> bool:
    """Whether the first row holds trains' numbers, which look like times that are bare numbers."""
    first, second = (grid.times[stop.rows[0], group.trains] for stop in block.stops[:2])
    both = (first >= 0) & (second >= 0)
    far = sum(
        abs(clock_difference(a, b)) > HOUR for a, b in zip(first[both], second[both], strict=True)
    )
    return bool(far > both.sum() / 2)


def _blocks(grid: Grid, group: ColumnGroup, names: StationNames) -> Iterator[TrainBlock]:
    labels = station_labels(grid, group, names)
    block, following = TrainBlock(), TrainBlock()
    # Since the last station: whether a row was no station's, and whether one such was a heading.
    headed = parted = False
    for row, (label, marker) in enumerate(labels):
        trains = row, group.trains
        has_times, has_text = grid.timed[trains].any(), grid.written[trains].any()
        fact = fact_on(grid, group, row, names, has_times=bool(has_times))
        if fact == "aside":
            continue
        if fact or not has_times or (is_blank(label) and (parted or not block.stops)):
            # A station that no train of this block reaches still has its row.
            unserved = not (fact or has_times or has_text or is_blank(label))
            if not (unserved and (marker or not grid.blank[trains].all())):
                _take_heading(grid, group, row, fact, following)
                parted = True
                headed |= bool(has_text or has_times or fact in ("name", "heading"))
            continue
        if parted and _starts_anew(grid, group, block, labels, row, headed=headed):
            if block.stops:
                yield block
            block = following
        following, headed, parted = TrainBlock(), False, False
        day = _day_on(grid, row, [k for k in group.labels if k != group.stations])
        if day and day != block.day and block.stops:  # Days that follow on under one header.
            yield block
            block = TrainBlock(dict(block.facts), remarks=block.remarks)
        block.day = day or block.day
        last = block.stops[-1] if block.stops else None
        if last is None or not (is_blank(label) or _same(last.label, label)):
            block.stops.append(Stop(label))
        block.stops[-1].rows.append(row)
        block.stops[-1].markers.append(marker)
    if block.stops:
        for fact, row in following.facts.items():  # Duties are sometimes given at the foot.
            if fact != "name":
                block.facts.setdefault(fact, row)
        block.remarks = following.remarks | block.remarks
        yield block


def _starts_anew(
    grid: Grid, group: ColumnGroup, block: TrainBlock, labels: Labels, row: int, *, headed: bool
) -> bool:
    """Whether other trains follow a gap, or the same ones run on, as after a change of number."""
    if not block.stops:
        return True
    label = labels[row][0]
    below = (k for k in range(row, len(labels)) if grid.timed[k, group.trains].any())
    others = (labels[k][0] for k in below if not is_blank(labels[k][0]))
    onward = next((other for other in others if not _same(other, label)), label)
    seen = [any(_same(stop.label, name) for stop in block.stops) for name in (label, onward)]
    if all(seen):
        return True
    if not (headed or seen[0]):
        return False
    above = grid.times[np.ix_(block.rows, group.trains)].T
    steps = [
        clock_difference(times[times != NO_TIME][-1], time)
        for times, time in zip(above, grid.times[row, group.trains], strict=True)
        if time != NO_TIME and (times != NO_TIME).any()
    ]
    return sum(0 <= seconds <= LONGEST_SECTION_S for seconds in steps) <= len(steps) / 2


def _same(one: Cell, other: Cell) -> bool:
    return name_key(text_of(one)) == name_key(text_of(other))


def _take_heading(grid: Grid, group: ColumnGroup, row: int, fact: str, block: TrainBlock) -> None:
    """Record in the block what a row that is no station's says of its trains."""
    cells = [grid.cell(row, k) for k in group.trains if not grid.blank[row, k]]
    if fact in ("name", "duty", "unit", "pinned", "empty"):
        block.facts[fact] = row
        block.labelled = True
    elif {marker_of(cell) for cell in cells} == {vocabulary.ARRIVAL, vocabulary.DEPARTURE}:
        block.markers = row
    elif cells and (set(map(key, cells)) == {"a", "p"} or None not in map(half_day_in, cells)):
        block.facts["half"] = row
    elif (fact == "day" and cells) or _names_days(cells, group):
        block.facts["day"] = row
    elif (fact == "other" or "name" in block.facts) and any(map(names_days, cells)):
        block.facts["notes"] = row
    elif fact == "kind":
        block.facts[fact] = row
    elif fact in ("", "heading") and _may_name_trains(cells, group, block):
        block.facts["name"] = row
    elif not fact and len(set(cells)) <= 1 and not (cells and _label(grid, group, row)):
        block.day = _day_on(grid, row, [*group.labels, *group.trains]) or block.day
        block.title = _label(grid, group, row) or "".join(map(text_of, cells[:1])) or block.title
    elif cells and not grid.timed[row, group.trains].any():
        block.day = _day_on(grid, row, group.labels) or block.day
        block.remarks[_label(grid, group, row) or tr("heading")] = row


def _may_name_trains(cells: list[Cell], group: ColumnGroup, block: TrainBlock) -> bool:
    """Whether the cells could be trains' names. Codes may come twice, as on two days."""
    if "name" in block.facts or not cells:
        return False
    are_codes = len(cells) == len(group.trains) and all(map(is_code, cells))
    return len(set(cells)) >= (0.5 if are_codes and len(cells) > 2 else 0.8) * len(group.trains)


def _names_days(cells: list[Cell], group: ColumnGroup) -> bool:
    """Whether the cells give each train's days. One day's name alone is the block's title."""
    days = list(filter(None, map(day_type_in, cells)))
    return len(days) > max(1, len(group.trains) / 2) or (
        len(cells) > 1 and bool(days) and all(day_type_in(c) or days_of(text_of(c)) for c in cells)
    )


def _label(grid: Grid, group: ColumnGroup, row: int) -> str:
    return next(filter(None, (text_of(grid.cell(row, k)) for k in group.labels)), "")


def _day_on(grid: Grid, row: int, columns: list[int]) -> str:
    return next(filter(None, (day_type_in(grid.cell(row, k)) for k in columns)), "")
