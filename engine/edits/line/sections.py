"""Changing a scenario's track alone. `line_change` makes the rest follow."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from engine.edits.line.layout import known_shape
from engine.errors import InputError
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from engine.text import tr

KM_DIGITS = 6  # Rounding to millimetres drops the noise of adding distances up.


def with_sections(
    scenario: Scenario, sections: Iterable[Section], stations: Iterable[Station] | None = None
) -> Scenario:
    """With this table, the stations hold no distances or running times of their own."""
    stations = scenario.stations if stations is None else stations
    return replace(
        scenario,
        stations=tuple(replace(s, km=0, run_up_s=0, run_down_s=0) for s in stations),
        sections=tuple(replace(s, km=round(s.km, KM_DIGITS)) for s in sections),
    )


def straightened(scenario: Scenario) -> Scenario:
    """Without its sections table, if that describes no more than a row of stations."""
    shape = known_shape(scenario)
    if not scenario.sections or shape is None or shape.is_ring or shape.junctions:
        return scenario
    return in_a_row(replace(scenario, stations=tuple(scenario.stations[k] for k in shape.order)))


def in_a_row(scenario: Scenario) -> Scenario:
    """The stations as they are listed, with whatever the sections say of neighbouring rows."""
    known = {
        (section.from_station, section.to_station): section
        for section in (*map(reversed_section, scenario.sections), *scenario.sections)
    }
    sections = [known.get(pair, Section(*pair)) for pair in pairwise(scenario.names)]
    places = accumulate((section.km for section in sections), initial=0.0)
    runs = [*((section.run_up_s, section.run_down_s) for section in sections), (0, 0)]
    stations = (
        replace(station, km=round(km, KM_DIGITS), run_up_s=up, run_down_s=down)
        for station, km, (up, down) in zip(scenario.stations, places, runs, strict=False)
    )
    return replace(scenario, stations=tuple(stations), sections=())


def reversed_section(section: Section) -> Section:
    return Section(
        section.to_station, section.from_station, section.km, section.run_down_s, section.run_up_s
    )


def renamed(sections: Iterable[Section], names: Mapping[str, str]) -> tuple[Section, ...]:
    return tuple(
        replace(
            section,
            from_station=names.get(section.from_station, section.from_station),
            to_station=names.get(section.to_station, section.to_station),
        )
        for section in sections
    )


def halves(section: Section, middle: str) -> tuple[Section, Section]:
    """The section cut in two at a new station. An odd second goes to the first half."""
    km, up, down = section.km / 2, section.run_up_s // 2, section.run_down_s // 2
    return (
        Section(section.from_station, middle, km, section.run_up_s - up, section.run_down_s - down),
        Section(middle, section.to_station, km, up, down),
    )


def continued(sections: Sequence[Section], last: str, added: Sequence[str]) -> list[Section]:
    """With stations up the line from `last`, before any that came next, on blank sections."""
    chain = [last, *added]
    following = [section for section in sections if section.from_station == last][:1]
    if not added:
        return list(sections)
    chain += [section.to_station for section in following]
    return [s for s in sections if s not in following] + [Section(*p) for p in pairwise(chain)]


def without_stations(scenario: Scenario, gone: Collection[str]) -> tuple[Scenario, set[str]]:
    """The line without these stations, and those of them that lay between its ends.

    The sections on either side of such a station are joined.
    """
    kept = [row for row, name in enumerate(scenario.names) if name not in gone]
    if not scenario.sections:
        between = scenario.names[kept[0] : kept[-1]] if kept else ()
        stations = _joined_rows(scenario.stations, kept)
        return replace(scenario, stations=stations), set(between).intersection(gone)
    sections, through = _trimmed(scenario.sections, gone), set()
    for name in (name for name in scenario.names if name in gone and len(kept) > 1):
        if any(name in (section.from_station, section.to_station) for section in sections):
            through.add(name)
            sections = _bridged(sections, name)
    if len(kept) < 3:  # Too few for a ring.
        sections = sorted(sections, key=lambda s: scenario.index.get(s.from_station, 0))
        sections = sections[: max(0, len(kept) - 1)]
    stations = tuple(scenario.stations[row] for row in kept)
    return straightened(with_sections(scenario, sections, stations)), through


def _joined_rows(stations: Sequence[Station], kept: list[int]) -> tuple[Station, ...]:
    return tuple(
        replace(
            stations[here],
            run_up_s=sum(section.run_up_s for section in stations[here:there]),
            run_down_s=sum(section.run_down_s for section in stations[here:there]),
        )
        for here, there in pairwise(kept + kept[-1:])
    )


def _trimmed(sections: Sequence[Section], gone: Collection[str]) -> list[Section]:
    """Cut back from each terminal that is gone."""
    while True:
        ends = [name for s in sections for name in (s.from_station, s.to_station)]
        loose = {name for name in gone if ends.count(name) == 1}
        if not loose:
            return list(sections)
        sections = [s for s in sections if loose.isdisjoint((s.from_station, s.to_station))]


def _bridged(sections: Sequence[Section], name: str) -> list[Section]:
    """A junction moves to its neighbour on the trunk."""
    arriving = [section for section in sections if section.to_station == name]
    leaving = [section for section in sections if section.from_station == name]
    if 1 not in (len(arriving), len(leaving)) or not (arriving and leaving):
        message = tr(
            "The branches meet only at {station}, so it cannot be deleted. Remove a branch first.",
            station=name,
        )
        raise InputError(message)
    return [section for section in sections if section not in (*arriving, *leaving)] + [
        Section(
            a.from_station,
            b.to_station,
            a.km + b.km,
            a.run_up_s + b.run_up_s,
            a.run_down_s + b.run_down_s,
        )
        for a in arriving
        for b in leaving
    ]
