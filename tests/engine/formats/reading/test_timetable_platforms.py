"""Synthetic timetables that name platforms in place of stations."""

import pytest

from engine.cli.main import main
from engine.formats.tables.reading import Question
from engine.model.line import Station
from engine.model.scenario import Scenario
from tests.tables import trips_in, write_csv

TABLE = """Trip,Platform,Arrival,Departure
1,ALD1,,06:00:00\n1,BIR1,06:02:00,06:02:30\n1,CED1,06:05:00,
2,CED2,,06:10:00\n2,BIR2,06:12:00,06:12:30\n2,ALD2,06:15:00,"""
TRIPS = ["{0} 06:00, {1} 06:02/06:02:30, {2} 06:05", "{2} 06:10, {1} 06:12/06:12:30, {0} 06:15"]
NAMES = "Alder", "Birch", "Cedar"


def between(*names):
    return [trip.format(*names) for trip in TRIPS]


def test_platforms_are_one_station_only_once_that_is_confirmed(tmp_path):
    path = write_csv(tmp_path / "t.csv", TABLE)
    with pytest.raises(Question, match=r"ALD1 \+ ALD2 = ALD"):
        trips_in(path)
    assert list(trips_in(path, platforms="join")[0].values()) == between("ALD", "BIR", "CED")
    assert trips_in(path, platforms="apart")[0]["2"].startswith("CED2 06:10")


def test_they_are_matched_with_a_scenarios_stations(tmp_path):
    path, line = write_csv(tmp_path / "t.csv", TABLE), Scenario(list(map(Station, NAMES)))
    with pytest.raises(Question, match=r"ALD1 \+ ALD2 = Alder"):
        trips_in(path, line)
    assert list(trips_in(path, line, platforms="join")[0].values()) == between(*NAMES)


@pytest.mark.parametrize(
    ("one", "other"),
    [(" Platform 1", " Platform 2"), (" (northbound)", " (southbound)"), ("1番線", "2番線")],
)
def test_platforms_in_a_grid(tmp_path, one, other):
    text = f"Alder{one},6:00\nBirch{one},6:02\n\nBirch{other},6:10\nAlder{other},6:12"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text), platforms="join")
    assert list(trips.values()) == ["Alder 06:00, Birch 06:02", "Birch 06:10, Alder 06:12"]


def test_stations_with_numbers_in_their_names_are_no_platforms(tmp_path):
    text = """Train,1,2\nZone 1,6:00,6:10\nZone 2,6:02,6:12\nGate,6:04,6:14
    Terminal 4,6:06,\nTerminal 5,,6:16"""
    assert trips_in(write_csv(tmp_path / "t.csv", text))[0]["2"].endswith("Terminal 5 06:16")


def test_on_the_command_line(tmp_path, capsys):
    path = write_csv(tmp_path / "t.csv", TABLE)
    command = ["import", "timetable", str(path), "--out", str(tmp_path / "o.csv")]
    assert main(command) == 2
    assert "--platforms join" in capsys.readouterr().err
    assert main([*command, "--platforms", "join"]) == 0
    assert "2 trips at 3 stations" in capsys.readouterr().out
    given = (f"--station={name[:3].upper()}{n}={name}" for name in NAMES for n in (1, 2))
    assert main([*command, *given]) == 0
    assert (tmp_path / "o.csv").read_text().count("Alder") == 2
