"""What keeps a sections table from describing one line: a tree, or a single ring."""

from collections import Counter
from collections.abc import Iterator, Sequence

from engine.errors import Problem
from engine.model.line import Section
from engine.text import tr


def section_problems(sections: Sequence[Section], names: Sequence[str]) -> Iterator[Problem]:
    yield from link_problems(sections, names)
    for row, section in enumerate(sections):
        one, other = section.from_station, section.to_station
        if section.km <= 0:
            message = tr("The length from {start} to {end} is missing.", start=one, end=other)
            yield Problem(message, "sections", row, "km")
        for column, start, end in [("run_up_s", one, other), ("run_down_s", other, one)]:
            if getattr(section, column) <= 0:
                message = tr(
                    "The running time from {start} to {end} is missing.", start=start, end=end
                )
                yield Problem(message, "sections", row, column)


def link_problems(sections: Sequence[Section], names: Sequence[str]) -> Iterator[Problem]:
    """The problems that leave the line without a shape, whatever its lengths and times."""
    problems = list(_of_single_rows(sections, names))
    yield from problems or (_of_the_whole(sections, names) if sections else ())


def _of_single_rows(sections: Sequence[Section], names: Sequence[str]) -> Iterator[Problem]:
    joined: set[frozenset[str]] = set()
    for row, section in enumerate(sections):
        one, other = section.from_station, section.to_station
        for column, name in [("from_station", one), ("to_station", other)]:
            if name not in names:
                message = tr(
                    "A section names “{name}”, which is not among the stations.", name=name
                )
                yield Problem(message, "sections", row, column)
        if one == other:
            message = tr("A section needs two stations, not {name} twice.", name=one)
            yield Problem(message, "sections", row, "to_station")
        elif frozenset((one, other)) in joined:
            message = tr(
                "There is already a section between {start} and {end}. One row serves both ways.",
                start=one,
                end=other,
            )
            yield Problem(message, "sections", row, "to_station")
        joined.add(frozenset((one, other)))


def _of_the_whole(sections: Sequence[Section], names: Sequence[str]) -> Iterator[Problem]:
    part_of, closing_rows = _joined_parts(sections, names)
    ((largest, _),) = Counter(part_of.values()).most_common(1)
    if apart := [name for name in names if part_of[name] != largest]:
        message = tr("No section joins {name} to the rest of the line.", name=apart[0])
        yield Problem(message, "sections")
    elif closing_rows:
        yield from _of_a_loop(sections, closing_rows[0])


def _joined_parts(
    sections: Sequence[Section], names: Sequence[str]
) -> tuple[dict[str, str], list[int]]:
    """By station, one that stands for all those joined to it; and the rows that close a loop."""
    part_of, closing_rows = {name: name for name in names}, []
    for row, section in enumerate(sections):
        one, other = part_of[section.from_station], part_of[section.to_station]
        if one == other:
            closing_rows.append(row)
        part_of = {name: one if part == other else part for name, part in part_of.items()}
    return part_of, closing_rows


def _of_a_loop(sections: Sequence[Section], closing_row: int) -> Iterator[Problem]:
    ends = Counter(name for s in sections for name in (s.from_station, s.to_station))
    ((busiest, sections_there),) = ends.most_common(1)
    starts = [section.from_station for section in sections]
    if sections_there > 2:
        message = tr(
            "The section from {start} to {end} closes a loop on a line that also branches, at "
            "{junction}. A line may have branches or be one ring, but not both.",
            start=sections[closing_row].from_station,
            end=sections[closing_row].to_station,
            junction=busiest,
        )
        yield Problem(message, "sections", closing_row, "to_station")
    elif repeats := [row for row, name in enumerate(starts) if name in starts[:row]]:
        message = tr(
            "Two sections start at {name}. On a ring, all must go the same way round.",
            name=starts[repeats[0]],
        )
        yield Problem(message, "sections", repeats[0], "from_station")
