"""Whatever is done to a table, it is read or refused with a place; nothing else is raised."""

from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats.imports.merging.table_import import TableImport
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.model.project import Case
from tests.lines import WORKED_EXAMPLE, example, worked_timetable
from tests.tables import rows_of, write_csv

JUNK = ["", "x", "-1", "1e400", "48:00", "0:00", "Total", "½", "1,2", "²", "dep", "6-7", "origin"]
TABLES = ["stations", "periods", "parameters", "demand", "timetable"]
edits = st.lists(
    st.tuples(st.integers(0, 16), st.integers(0, 6), st.sampled_from(JUNK)), max_size=4
)


@settings(max_examples=150)
@given(st.sampled_from(TABLES), edits, st.booleans())
def test_a_mistyped_table(tmp_path, table, edits, add):
    rows = rows_of((WORKED_EXAMPLE / f"{table}.csv").read_text())
    for row, column, junk in edits:
        cells = rows[row % len(rows)]
        cells[column % len(cells)] = junk
    case = Case("Base", example("worked"), worked_timetable())
    book = Book(write_csv(tmp_path / "t.csv", rows))
    try:
        outcome = getattr(
            TableImport(book, case, add, Reading(scenario=case.scenario), ReadMonitor()), table
        )()
    except InputError as error:
        assert {problem.file for problem in error.problems} == {"t.csv"}
    else:
        assert outcome.summary
