"""What the wizard asks about timetables, and the tables of sections that it takes."""

from tests.tables import write_csv

PLATFORMS = "Trip,Platform,Time\n1,ALD1,6:00\n1,BIR1,6:02\n2,BIR2,6:10\n2,ALD2,6:12"
DAYS = "Train,1,2,3\nDays,Mon-Fri,Sat,Daily\nAlder,6:00,6:10,6:20\nBirch,6:03,6:13,6:23"


def test_platforms_are_joined_once_the_planner_says_so(tmp_path, user, empty):
    wizard = user.open(empty, write_csv(tmp_path / "t.csv", PLATFORMS))
    assert not wizard.finish.isEnabled() and "platforms" in wizard.status.text()
    user.pick(wizard.options.platforms, "join")
    user.click(wizard.finish)
    assert (empty.case.scenario.names, len(empty.case.timetable)) == (("ALD", "BIR"), 2)


def test_a_day_has_its_own_trains_and_the_daily_ones(tmp_path, user, empty):
    wizard = user.open(empty, write_csv(tmp_path / "t.csv", DAYS))
    assert not wizard.finish.isEnabled()
    user.pick(wizard.options.day, "Sat")
    user.click(wizard.finish)
    assert [trip.name for trip in empty.case.timetable if not trip.empty] == ["2", "3"]


def test_sections_in_one_cell_make_the_stations_under_either_heading(tmp_path, user, empty):
    wizard = user.open(
        empty, write_csv(tmp_path / "t.csv", "Station,km,Run\nA->B,1.4,120\nB->C,1.1,95")
    )
    user.pick(wizard.options.kind, "stations")
    user.click(wizard.finish)
    stations = [(s.name, s.km, s.run_up_s) for s in empty.case.scenario.stations]
    assert stations == [("A", 0, 120), ("B", 1.4, 95), ("C", 2.5, 0)]


def test_a_timetable_with_distances_and_minutes_is_no_table_of_stations(tmp_path, user, empty):
    text = "Station,km,Minutes,1,2\nA,0,0,6:00,6:10\nB,1.4,2,6:02,6:12\nC,2.5,3,6:05,6:15"
    user.click(user.open(empty, write_csv(tmp_path / "t.csv", text)).finish)
    assert sum(not trip.empty for trip in empty.case.timetable) == 2
