"""Sort a panel's lines into blocks: some lines about each train, then its stations."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from engine.formats.imports.names import StationNames, name_key
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.days.day_types import day_type_in, days_of, names_days
from engine.formats.imports.timetable.grid.cells import NO_TIME, Canvas
from engine.formats.imports.timetable.grid.column_groups import Panel, is_code
from engine.formats.imports.timetable.grid.labels import Labels, fact_on, station_labels
from engine.formats.imports.timetable.trains import step
from engine.formats.imports.timetable.vocabulary import half_day_in, marker_of
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.values.times import HOUR
from engine.formats.tables.words import key
from engine.text import tr

_LONGEST_STEP = 20 * 60
_LONGEST_JOURNEY = 3 * HOUR


@dataclass
class Stop:
    """A station's one or two lines, and whether each is marked as arrival or departure."""

    label: Cell
    lines: list[int] = field(default_factory=list)
    markers: list[str] = field(default_factory=list)


@dataclass
class Block:
    """`facts` are the lines that give each train's name, duty, unit, day and so on."""

    facts: dict[str, int] = field(default_factory=dict)
    stops: list[Stop] = field(default_factory=list)
    markers: int | None = None  # A line that heads each column as arrivals or departures.
    day: str = ""
    title: str = ""
    remarks: dict[str, int] = field(default_factory=dict)  # Other lines of text, by their labels.
    durations: list[Stop] = field(default_factory=list)  # Lines that only look like a station's.
    labelled: bool = False  # Whether a label such as "Train" shows that its columns are trains.

    @property
    def lines(self) -> list[int]:
        return [line for stop in self.stops for line in stop.lines]


def find_blocks(canvas: Canvas, panel: Panel, names: StationNames) -> Iterator[Block]:
    for block in _blocks(canvas, panel, names):
        if canvas.style and len(block.stops) > 2 and _is_numbering(canvas, panel, block):
            block.facts.setdefault("name", block.stops.pop(0).lines[0])
        if len(block.stops) > 2:
            block.durations = [
                s for s in block.stops if _is_duration(canvas, panel, block, s, names)
            ]
            block.stops = [stop for stop in block.stops if stop not in block.durations]
        if block.stops:
            yield block


def _is_duration(
    canvas: Canvas, panel: Panel, block: Block, stop: Stop, names: StationNames
) -> bool:
    """Journey times or headways, whatever their label: small, and far from the trains' times."""
    own = canvas.times[stop.lines[0], panel.trains]
    if own.max() > _LONGEST_JOURNEY or names.is_known(stop.label):
        return False
    others = canvas.times[np.ix_([k for k in block.lines if k not in stop.lines], panel.trains)].T
    far = [
        abs(step(time, int(np.median(times[times != NO_TIME])))) > _LONGEST_JOURNEY
        for time, times in zip(own, others, strict=True)
        if time != NO_TIME and (times != NO_TIME).any()
    ]
    return sum(far) > len(far) / 2


def _is_numbering(canvas: Canvas, panel: Panel, block: Block) -> bool:
    """Where times are bare numbers, so are trains' numbers, under a label that we do not know."""
    first, second = (canvas.times[stop.lines[0], panel.trains] for stop in block.stops[:2])
    both = (first >= 0) & (second >= 0)
    far = sum(abs(step(a, b)) > HOUR for a, b in zip(first[both], second[both], strict=True))
    return bool(far > both.sum() / 2)


def _blocks(canvas: Canvas, panel: Panel, names: StationNames) -> Iterator[Block]:
    labels = station_labels(canvas, panel, names)
    block, following = Block(), Block()
    headed = parted = False
    for line, (label, marker) in enumerate(labels):
        trains = line, panel.trains
        has_times, has_text = canvas.timed[trains].any(), canvas.written[trains].any()
        fact = fact_on(canvas, panel, line, names, has_times=bool(has_times))
        if fact == "aside":
            continue
        if fact or not has_times or (is_blank(label) and (parted or not block.stops)):
            # A station that no train of this block reaches still has its line.
            unserved = not (fact or has_times or has_text or is_blank(label))
            if not (unserved and (marker or not canvas.blank[trains].all())):
                _take_heading(canvas, panel, line, fact, following)
                parted = True
                headed |= bool(has_text or has_times or fact in ("name", "heading"))
            continue
        if parted and _starts_anew(canvas, panel, block, labels, line, headed=headed):
            if block.stops:
                yield block
            block = following
        following, headed, parted = Block(), False, False
        day = _day_on(canvas, line, [k for k in panel.labels if k != panel.stations])
        if day and day != block.day and block.stops:  # Days that follow on under one header.
            yield block
            block = Block(dict(block.facts), remarks=block.remarks)
        block.day = day or block.day
        last = block.stops[-1] if block.stops else None
        if last is None or not (is_blank(label) or _same(last.label, label)):
            block.stops.append(Stop(label))
        block.stops[-1].lines.append(line)
        block.stops[-1].markers.append(marker)
    if block.stops:
        for fact, line in following.facts.items():  # Duties are sometimes given at the foot.
            if fact != "name":
                block.facts.setdefault(fact, line)
        block.remarks = following.remarks | block.remarks
        yield block


def _starts_anew(
    canvas: Canvas, panel: Panel, block: Block, labels: Labels, line: int, *, headed: bool
) -> bool:
    """Whether other trains follow a gap, or the same ones run on, as after a change of number."""
    if not block.stops:
        return True
    label = labels[line][0]
    below = (k for k in range(line, len(labels)) if canvas.timed[k, panel.trains].any())
    others = (labels[k][0] for k in below if not is_blank(labels[k][0]))
    onward = next((other for other in others if not _same(other, label)), label)
    seen = [any(_same(stop.label, name) for stop in block.stops) for name in (label, onward)]
    if all(seen):
        return True
    if not (headed or seen[0]):
        return False
    above = canvas.times[np.ix_(block.lines, panel.trains)].T
    steps = [
        step(times[times != NO_TIME][-1], time)
        for times, time in zip(above, canvas.times[line, panel.trains], strict=True)
        if time != NO_TIME and (times != NO_TIME).any()
    ]
    return sum(0 <= seconds <= _LONGEST_STEP for seconds in steps) <= len(steps) / 2


def _same(one: Cell, other: Cell) -> bool:
    return name_key(text_of(one)) == name_key(text_of(other))


def _take_heading(canvas: Canvas, panel: Panel, line: int, fact: str, block: Block) -> None:
    cells = [canvas.cell(line, k) for k in panel.trains if not canvas.blank[line, k]]
    if fact in ("name", "duty", "unit", "pinned", "empty"):
        block.facts[fact] = line
        block.labelled = True
    elif {marker_of(cell) for cell in cells} == {vocabulary.ARRIVAL, vocabulary.DEPARTURE}:
        block.markers = line
    elif cells and (set(map(key, cells)) == {"a", "p"} or None not in map(half_day_in, cells)):
        block.facts["half"] = line
    elif (fact == "day" and cells) or _names_days(cells, panel):
        block.facts["day"] = line
    elif (fact == "other" or "name" in block.facts) and any(map(names_days, cells)):
        block.facts["notes"] = line
    elif fact == "kind":
        block.facts[fact] = line
    elif fact in ("", "heading") and _may_name_trains(cells, panel, block):
        block.facts["name"] = line
    elif not fact and len(set(cells)) <= 1 and not (cells and _label(canvas, panel, line)):
        block.day = _day_on(canvas, line, [*panel.labels, *panel.trains]) or block.day
        block.title = _label(canvas, panel, line) or "".join(map(text_of, cells[:1])) or block.title
    elif cells and not canvas.timed[line, panel.trains].any():
        block.day = _day_on(canvas, line, panel.labels) or block.day
        block.remarks[_label(canvas, panel, line) or tr("heading")] = line


def _may_name_trains(cells: list[Cell], panel: Panel, block: Block) -> bool:
    """Names may come twice, as on two days, if they are codes."""
    if "name" in block.facts or not cells:
        return False
    are_codes = len(cells) == len(panel.trains) and all(map(is_code, cells))
    return len(set(cells)) >= (0.5 if are_codes and len(cells) > 2 else 0.8) * len(panel.trains)


def _names_days(cells: list[Cell], panel: Panel) -> bool:
    """One day's name alone is the whole block's title."""
    days = list(filter(None, map(day_type_in, cells)))
    return len(days) > max(1, len(panel.trains) / 2) or (
        len(cells) > 1 and bool(days) and all(day_type_in(c) or days_of(text_of(c)) for c in cells)
    )


def _label(canvas: Canvas, panel: Panel, line: int) -> str:
    return next(filter(None, (text_of(canvas.cell(line, k)) for k in panel.labels)), "")


def _day_on(canvas: Canvas, line: int, columns: list[int]) -> str:
    return next(filter(None, (day_type_in(canvas.cell(line, k)) for k in columns)), "")
