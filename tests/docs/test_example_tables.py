"""The manual's example tables, each marked with its kind, import without an assumption."""

import re
from pathlib import Path

import pytest

from engine.formats.imports.kinds import kind_of
from engine.formats.imports.merging.table_import import TableImport
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.model.line import Period, Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from tests.tables import write_csv

DOCS = Path(__file__).parents[2] / "docs"
LINE = Scenario(
    (
        Station("West", 0, 120, 120, 30, 2, 20),
        Station("Market", 2, 180, 175, 30, 1),
        Station("East", 5, turn_tracks=2),
    ),
    periods=(Period(19_800, 88_200, 600),),
)
EXAMPLES = [
    example
    for page in ("importing.md", "demand.md")
    for example in re.findall(r"<!-- (\w+) -->\n((?:\|.*\n)+)", (DOCS / page).read_text("utf-8"))
]
# What the text around an example says of it.
EXPECTED_DOUBTS = {"From \\ To": {"span"}, "Entries": {"mean_km"}}


def imported(kind, table, tmp_path):
    lines = [line for line in table.splitlines() if "---" not in line]
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    book = Book(write_csv(tmp_path / "t.csv", rows))
    assert kind_of(book, (), ReadMonitor()) == kind
    reading = Reading(scenario=Scenario() if kind in ("stations", "sections") else LINE)
    table_import = TableImport(book, Case("A", reading.scenario), False, reading, ReadMonitor())
    return getattr(table_import, kind)().case, reading


@pytest.mark.parametrize(("kind", "table"), EXAMPLES, ids=[kind for kind, _ in EXAMPLES])
def test_an_example_is_read_as_it_stands(kind, table, tmp_path):
    case, reading = imported(kind, table, tmp_path)
    assert case != Case("A", reading.scenario)
    expected = next((topics for title, topics in EXPECTED_DOUBTS.items() if title in table), set())
    assert reading.doubts.keys() == expected
    unused = [note for note in reading.notes if "not used" in note]
    assert unused == ["These columns are not used: Exit time."] * ("Exit time" in table)


def test_then_every_adds_the_trips_that_the_manual_says(tmp_path):
    (example,) = (each for each in EXAMPLES if "then every" in each[1])
    _, reading = imported(*example, tmp_path)
    assert any("14 trips are filled in, from 06:40 to 08:50" in note for note in reading.notes)
