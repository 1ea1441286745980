"""Synthetic timetable sheets of lines with branches, rings and expresses."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.clean_csv import write_timetable_csv
from engine.formats.imports.merging.table_import import TableImport
from engine.formats.sources import load_timetable
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.formats.workbook import write_workbook
from engine.model.project import Case
from tests.lines import example
from tests.shapes import SHAPES, mixed_line, wandering_trains
from tests.tables import trips_in, write_csv

FORK = "from,to,km,run_up_s\nAsh,Bay,1,60\nBay,Cove,1,60\nBay,Dale,2,120"


@pytest.fixture
def bring(tmp_path):
    """The case after a table is imported into it, and the notes."""

    def bring(kind, text, case=None, add=False, **choices):
        case = case or Case("Base")
        reading = Reading(Choices(**choices), case.scenario)
        book = Book(write_csv(tmp_path / "t.csv", text))
        return getattr(
            TableImport(book, case, add, reading, ReadMonitor()), kind
        )().case, reading.notes

    return bring


def links(case):
    return " ".join(s.from_station[0] + s.to_station[0] for s in case.scenario.sections)


def paths(case):
    """Stations by their first letters, which are small where the trip passes."""
    return [
        "".join(name[0].lower() if name in trip.passed else name[0] for name in trip.stations)
        for trip in case.timetable
    ]


@pytest.mark.parametrize(
    ("text", "expected", "trips"),
    [
        (
            "Ash,6:00,6:10,6:29\nBay,6:02,6:12,6:27\nCove,6:04,||,\nDale,,6:15,6:24",
            "AB BD BC",
            ["ABC", "ABD", "DBA"],
        ),
        (
            "Ash,6:00,6:10\nBay,6:02,6:12\nCove,6:04,6:14\nDale,6:06,6:16\nAsh,6:15,6:25",
            "AB BC CD DA",
            ["ABCDA", "ABCDA"],
        ),
        (
            "Train,1\nAsh,6:00\nBay,6:02\nCove,6:04\nAsh,6:06\nBay,6:08\nCove,6:10\nAsh,6:12\nBay,6:14",
            "AB BC CA",
            ["ABCA", "ABCA", "AB"],
        ),
        (
            "trip,station,time\n1,Ash,6:00\n1,Bay,6:02\n1,Cove,6:04\n2,Cove,6:05\n2,Dale,6:07\n2,Ash,6:09",
            "AB BC CD DA",
            ["ABC", "CDA"],
        ),
        (
            "Ash,Bay,Cove,Dale\n4:00 AM,CLOSED,4:06 AM,4:08 AM\n5:00 AM,5:03 AM,5:06 AM,5:08 AM\n"
            "6:00 AM,6:03 AM,6:06 AM,6:08 AM",
            "",
            ["AbCD", "ABCD", "ABCD"],
        ),
    ],
)
def test_every_trip_is_kept_with_or_without_the_line(bring, text, expected, trips):
    case, _ = bring("timetable", text)
    assert (links(case), paths(case), case.scenario.problems) == (expected, trips, ())
    assert bring("timetable", text, Case("Again", case.scenario))[0].timetable == case.timetable


@pytest.mark.parametrize("written", ["6/11:30", "06/11½", "pass 6:11:30", "6:11:30 通過"])
def test_a_time_may_be_marked_as_one_of_passing(bring, written):
    grid = f"From,5/12,\nAsh,6:00,6:10\nBay,6:02,{written}\nCove,6:04,6:13"
    rows = f"trip,station,time\n1,Ash,6:10\n1,Bay,{written}\n1,Cove,6:13"
    for text in (grid, rows):
        trip = bring("timetable", text)[0].timetable.trips[-1]
        assert (trip.passed, trip.departures[1] - trip.start) == (("Bay",), 90)


def test_a_line_is_widened_for_its_first_expresses(bring):
    text = "Train,L,X\nWest,6:00,6:04\nMarket,6:02/6:10,|\nEast,6:13,6:08:20"
    case, notes = bring("timetable", text, Case("Base", example("worked")))
    assert [station.passing_tracks for station in case.scenario.stations] == [0, 1, 0]
    assert case.scenario.parameters.stop_loss_s == 40
    assert any("stand side by side: Market (1)" in note for note in notes)
    set_by_user = case.scenario.with_parameters(stop_loss_s=10)
    assert bring("timetable", text, Case("Base", set_by_user))[0].scenario == set_by_user


def test_a_train_may_come_back_as_an_express_in_the_same_column(bring):
    text = "Train,1\nWest,6:00\nMarket,6:02\nEast,6:05\nEast,6:10\nMarket,|\nWest,6:15"
    assert paths(bring("timetable", text, Case("Base", example("worked")))[0]) == ["WME", "EmW"]


def test_a_terminal_under_two_names_is_pointed_out(bring):
    text = "Train,1\nAsh,6:00\nBay,6:02\nCove,6:04\n\nTrain,2\nCove End,7:10\nBay,7:12\nAsh,7:14"
    assert any("one way on Bay – Cove, Bay – Cove End" in n for n in bring("timetable", text)[1])


def test_a_loop_with_a_tail_is_refused(bring):
    text = "Train,1\nAsh,6:00\nBay,6:02\nCove,6:04\nDale,6:06\nBay,6:08\nAsh,6:10"
    with pytest.raises(InputError, match="loop from Bay by way of Cove, Dale"):
        bring("timetable", text)


def test_two_routes_are_refused_unless_one_is_to_be_left_out(bring):
    text = "Train,1,2,3\nAsh,6:00,6:10,6:20\nBay,6:02,6:12,\nCove,,,6:22\nDale,6:04,6:14,6:24"
    with pytest.raises(InputError, match="two routes between Ash and Dale"):
        bring("timetable", text)
    case, notes = bring("timetable", text, leave_out_misfits=True)
    assert (paths(case), notes[0][-7:]) == (["ABD", "ABD"], "(1): 3.")


def test_a_trip_from_branch_to_branch_is_refused_at_its_cell(bring, tmp_path):
    path = write_csv(tmp_path / "p.csv", "Train,1\nCove,6:00\nBay,6:02\nDale,6:04")
    with pytest.raises(InputError, match=r"cell B2: 1 goes from Bay to Dale.*reverse"):
        trips_in(path, bring("sections", FORK)[0].scenario)


def test_other_imports_keep_the_sections(bring):
    case = fork = bring("sections", FORK)[0]
    for kind, text in [
        ("demand", "start,end,origin,destination,passengers\n6:00,7:00,Cove,Dale,5"),
        ("timetable", "Train,1\nAsh,6:00\nBay,6:02\nDale,6:05"),
        ("timetable", "Train,2\nCove,6:10\nAsh,6:14"),
        ("stations", "station,turn_tracks\nDale,2"),
    ]:
        case, _ = bring(kind, text, case, add=True)
    assert (case.scenario.sections, paths(case)) == (fork.scenario.sections, ["ABD", "CbA"])


def test_the_sections_follow_the_stations_that_replace_the_old(bring):
    fork = bring("sections", FORK + "\nDale,Elm,1,60")[0]
    case, _ = bring("stations", "station,turn_tracks\nASH,2\nBay,0\nCove,2\nElm,2", fork)
    assert (links(case), case.scenario.sections[-1].km) == ("AB BC BE", 3)
    assert case.scenario.sections[0].from_station == "ASH"
    case, _ = bring("stations", "station,km,run_up_s\nWest,0,90\nEast,1,", fork)
    assert (links(case), case.scenario.stations[0].run_up_s) == ("", 90)


def test_sections_close_a_line_into_a_ring(bring):
    text = "from,to,km,run_up_s\nWest,Market,2,120\nMarket,East,3,180\nEast,West,4,200"
    case, notes = bring("sections", text, Case("Base", example("worked")))
    assert (links(case), case.scenario.problems) == ("WM ME EW", ())
    assert any("is a ring" in note for note in notes)


@pytest.mark.parametrize("shaped_line", [*SHAPES, mixed_line])
@settings(max_examples=6)
@given(seed=st.integers(0, 10_000))
def test_exported_trips_are_read_as_they_were_written(tmp_path, shaped_line, seed):
    scenario = shaped_line(seed)
    timetable = wandering_trains(scenario, seed)
    write_timetable_csv(timetable, tmp_path / "t.csv")
    write_workbook(evaluate(scenario, timetable), tmp_path / "t.xlsx")
    assert load_timetable(tmp_path / "t.csv", scenario) == timetable
    assert load_timetable(tmp_path / "t.csv") == timetable
    assert load_timetable(tmp_path / "t.xlsx") == timetable
