import datetime as dt
import threading
import zipfile
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from engine.edits.metro_defaults import METRO_PARAMETERS
from engine.formats.sources import load_case
from engine.formats.workbook import write_template
from engine.formats.workbook.template import sample_line
from engine.model.line import FirstLast
from railplan_gui.importing import wizard as wizard_module
from railplan_gui.importing.template import save_template
from railplan_gui.importing.wizard import ImportWizard, start_import
from railplan_gui.project.cases import blank_project
from railplan_gui.project.document import Document
from tests.feeds import feed_tables, trips, write_feed
from tests.lines import WORKED_EXAMPLE
from tests.tables import write_csv, write_xlsx

LEFT = Qt.MouseButton.LeftButton
UP = "Train,1,3\nWest,6:00,6:10\nMarket,6:02,6:12\nEast,6:05,6:15"
DOWN = "Train,2,4\nEast,6:20,6:30\nMarket,6:23,6:33\nWest,6:25,6:35"


def public(document):
    return [trip.name for trip in document.timetable if not trip.empty]


def texts(view):
    return "\n".join(view.item(row).text() for row in range(view.count()))


def test_a_timetable_makes_the_line_of_an_empty_project_in_one_step(tmp_path, user, empty):
    before = empty.project
    wizard = user.open(empty, write_xlsx(tmp_path / "t.xlsx", {"East": UP, "West": DOWN}))
    assert "2 trips at 3 stations" in texts(wizard.findings.notes)
    user.click_row(wizard.options.sheets, 1, x=8)
    assert "4 trips at 3 stations" in texts(wizard.findings.notes)
    user.click(wizard.finish)
    assert empty.scenario.names == ("West", "Market", "East")
    assert [station.run_up_s for station in empty.scenario.stations] == [120, 180, 0]
    assert empty.timetable.trip("1").duty == empty.timetable.trip("2").duty
    assert empty.evaluation is not None
    empty.undo_stack.undo()
    assert (empty.project, empty.undo_stack.count()) == (before, 1)


def test_adding_the_other_direction_links_the_duties_and_twice_adds_nothing(tmp_path, user, empty):
    path = write_xlsx(tmp_path / "t.xlsx", {"East": UP, "West": DOWN})
    user.click(user.open(empty, path).finish)
    for repeats in (False, True):
        wizard = user.open(empty, path)
        user.click_row(wizard.options.sheets, 1)
        user.click(wizard.modes.buttons["add"])
        assert ("already has are not added: 2" in texts(wizard.findings.notes)) == repeats
        user.click(wizard.finish)
        assert (len(empty.timetable), empty.undo_stack.count()) == (4, 2)
    assert len({trip.duty for trip in empty.timetable}) == 2


def test_a_plan_that_breaks_rules_opens_with_its_conflicts(tmp_path, user, worked):
    user.click(user.open(worked, write_csv(tmp_path / "t.csv", UP)).finish)
    assert public(worked) == ["1", "3"]
    assert worked.evaluation.conflicts


def test_another_line_becomes_a_new_scenario(tmp_path, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "north.csv", "北门,6:00\n南门,6:05"))
    assert not wizard.finish.isEnabled()
    user.click(wizard.modes.buttons["new"])
    user.click(wizard.finish)
    assert [case.name for case in worked.project.cases] == ["Base", "north"]
    assert worked.scenario.names == ("北门", "南门")


def test_suggested_names_wait_for_the_user(tmp_path, user, worked):
    text = "hour,from,to,pax\n6,Wset,East,5\n6,<b>Depot,East,7\n6,Centre,East,9"
    wizard = user.open(worked, write_csv(tmp_path / "d.csv", text))
    names = wizard.findings.names
    assert wizard.findings.currentWidget() is names
    user.click(names.accept_all)
    user.pick(names.pickers["Centre"], "Market")
    assert not wizard.finish.isEnabled()
    user.click(names.leave_out)
    assert "7 passengers are left out, as they travel" in texts(wizard.findings.notes)
    user.click(wizard.modes.buttons["add"])
    user.click(wizard.finish)
    assert [row[2:] for row in worked.scenario.demand.rows()][3:] == [
        ("West", "East", 5),
        ("Market", "East", 9),
    ]


def test_an_unlabelled_matrix_needs_its_axis_confirmed(tmp_path, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "d.csv", ",West,East\nWest,0,10\nEast,0,0"))
    assert not wizard.finish.isEnabled()
    user.pick(wizard.options.origins, "columns")
    user.type(wizard.options.end, "soon")
    user.click(wizard.finish)
    assert wizard.options.span_fault.isVisible()
    user.type(wizard.options.end, "6:30")
    user.click(wizard.finish)
    assert list(worked.scenario.demand.rows()) == [(21_600, 23_400, "East", "West", 10)]


def test_one_click_imports_with_what_is_still_being_typed(tmp_path, user, worked, qtbot):
    wizard = user.open(
        worked, write_csv(tmp_path / "d.csv", "From/To,West,East\nWest,0,10\nEast,0,0")
    )
    wizard.activateWindow()
    wizard.options.end.setFocus()
    qtbot.waitUntil(wizard.options.end.hasFocus)
    wizard.options.end.selectAll()
    qtbot.keyClicks(wizard.options.end, "6:30")
    user.click(wizard.finish)
    assert list(worked.scenario.demand.rows()) == [(21_600, 23_400, "West", "East", 10)]


def test_errors_lead_to_their_cells_and_the_mended_file_is_read_again(tmp_path, user, empty):
    path = write_csv(tmp_path / "s.csv", "station,km,run_up_s\nWest,zero,60\nEast,1,soon")
    wizard = user.open(empty, path)
    assert texts(wizard.findings.errors).count("is not a number") == 2
    user.click_row(wizard.findings.errors, 1)
    cell = wizard.preview.table.currentIndex()
    assert cell.data() == "soon"
    assert cell.data(Qt.ItemDataRole.BackgroundRole)
    write_csv(path, "station,km,run_up_s\nWest,0,60\nEast,1,")
    user.click(wizard.again)
    user.click(wizard.finish)
    assert empty.scenario.names == ("West", "East")


def test_every_finding_can_be_overridden(tmp_path, user, empty):
    path = write_csv(tmp_path / "x.csv", "title\na,b,c\n0,东,1\n1,West,2", "gb18030")
    wizard = user.open(empty, path)
    options = wizard.options
    user.pick(options.encoding, "gb18030")
    user.pick(options.kind, "stations")
    user.type(options.header, "2")
    user.pick(options.columns.pickers["station"], 1)
    user.pick(options.columns.pickers["km"], 2)
    user.click(wizard.finish)
    assert [(s.name, s.km) for s in empty.scenario.stations] == [("东", 1), ("West", 2)]


@pytest.mark.parametrize("table", ["stations", "periods", "parameters", "demand", "timetable"])
def test_each_table_is_recognised_and_changes_nothing_where_it_came_from(user, worked, table):
    wizard = user.open(worked, WORKED_EXAMPLE / f"{table}.csv")
    kind = wizard.options.kind
    assert kind.values[kind.currentIndex()] == table
    assert wizard.finish.isEnabled()
    user.click(wizard.finish)
    assert worked.undo_stack.count() == 0


def test_added_periods_take_the_place_of_what_they_overlap(tmp_path, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "p.csv", "from,to,headway\n6:10,6:20,300"))
    user.click(wizard.modes.buttons["add"])
    user.click(wizard.finish)
    assert [(p.start, p.max_headway_s) for p in worked.scenario.periods] == [
        (21_600, 1200),
        (22_200, 300),
        (22_800, 1200),
    ]


def test_stations_in_another_case_keep_their_demand_and_trains(tmp_path, user, worked):
    text = (WORKED_EXAMPLE / "stations.csv").read_text().replace("West", "WEST")
    user.click(user.open(worked, write_csv(tmp_path / "s.csv", text)).finish)
    assert worked.scenario.names[0] == "WEST"
    assert worked.evaluation is not None


def test_a_whole_workbook(tmp_path, user, worked):
    write_template(tmp_path / "line.xlsx")
    user.click(user.open(worked, tmp_path / "line.xlsx").finish)
    assert worked.case == replace(blank_project().case, scenario=sample_line())


def test_a_feed_by_route_and_date(tmp_path, user, empty):
    tables = {
        "routes": "route_id,route_short_name,route_type\nA,A,1\nB,B,1",
        "stops": "stop_id,stop_name,stop_lat,stop_lon\n1,West,0,0\n2,East,0,0.01",
        "calendar_dates": "service_id,date,exception_type\nmon,20260302,1\ntue,20260303,1",
        "trips": "route_id,service_id,trip_id\nA,mon,a\nB,mon,b\nB,tue,c",
        "stop_times": "trip_id,stop_id,stop_sequence,arrival_time,departure_time\n"
        + "\n".join(f"{t},{k},{k},06:0{k}:00,06:0{k}:00" for t in "abc" for k in (1, 2)),
    }
    with zipfile.ZipFile(tmp_path / "feed.zip", "w") as archive:
        for name, text in tables.items():
            archive.writestr(f"{name}.txt", text)
    wizard = user.open(empty, tmp_path / "feed.zip")
    user.click_row(wizard.options.routes, 1)
    assert wizard.options.date.date().toPython() == dt.date(2026, 3, 3)
    wizard.options.date.setDate(dt.date(2026, 3, 2))
    user.wait()
    user.click(wizard.finish)
    assert public(empty) == ["b"]


def test_routes_are_ticked_together_and_misfits_left_out_if_asked(tmp_path, user, empty):
    patterns = {"R": "ABC", "S": "ABD", "T": "GH"}
    tables = feed_tables(
        trips(**patterns),
        routes=["route_id,route_long_name", *(f"{route},Same name" for route in patterns)],
        trips=["route_id,service_id,trip_id", *(f"{route},week,{route}" for route in patterns)],
    )
    wizard = user.open(empty, write_feed(tmp_path / "feed.zip", tables))
    user.click_row(wizard.options.routes, 1, x=8)
    assert wizard.preview.diagram.isVisible()
    assert len(wizard.preview.diagram.scenario.sections) == 3
    assert "branches at Station B" in texts(wizard.findings.notes)
    assert not wizard.options.misfits.isVisible()
    user.click_row(wizard.options.routes, 2, x=8)
    assert "share no station" in texts(wizard.findings.errors)
    assert not wizard.finish.isEnabled()
    wizard.options.misfits.click()
    user.wait()
    user.click(wizard.finish)
    assert (public(empty), len(empty.scenario.sections)) == (["R", "S"], 3)


def test_a_table_of_sections_makes_the_line(tmp_path, user, empty):
    text = "From,To,Length (m),Running time\nAsh,Bay,900,80\nBay,Cove,800,70\nBay,Dale,700,60"
    wizard = user.open(empty, write_csv(tmp_path / "track.csv", text))
    assert wizard.preview.diagram.isVisible()
    user.click(wizard.finish)
    assert empty.scenario.names == ("Ash", "Bay", "Cove", "Dale")
    assert [section.km for section in empty.scenario.sections] == [0.9, 0.8, 0.7]


@pytest.mark.parametrize("name", ["missing.csv", "junk.xlsx", "junk.zip"])
def test_a_file_that_cannot_be_read_is_explained(tmp_path, user, empty, name):
    if "junk" in name:
        (tmp_path / name).write_bytes(b"PK\x03\x04")
    wizard = user.open(empty, tmp_path / name)
    assert wizard.findings.errors.count() == 1
    assert not wizard.finish.isEnabled()


def test_a_change_made_meanwhile_is_not_lost(tmp_path, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "t.csv", UP))
    worked.edit("Capacity", scenario=worked.scenario.with_parameters(capacity=7))
    user.wait()
    user.click(wizard.finish)
    assert (worked.scenario.parameters.capacity, len(public(worked))) == (7, 2)


def test_reading_is_off_the_windows_thread_and_stops_on_cancel(
    tmp_path, monkeypatch, qtbot, window, finish_jobs, empty
):
    threads, go = [], threading.Event()
    attempt_import = wizard_module.attempt_import

    def held(*arguments):
        threads.append(threading.get_ident())
        go.wait(60)
        return attempt_import(*arguments)

    monkeypatch.setattr(wizard_module, "attempt_import", held)
    start_import(window, empty, write_csv(tmp_path / "t.csv", UP))
    qtbot.keyClick(window.findChild(ImportWizard), Qt.Key.Key_Escape)
    go.set()
    finish_jobs()
    assert threads != [threading.get_ident()]
    assert (len(threads), empty.undo_stack.count()) == (1, 0)


def test_saving_the_template(tmp_path, monkeypatch, window, finish_jobs):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "mine"), ""))
    save_template(window)
    finish_jobs()
    assert load_case(tmp_path / "mine.xlsx").scenario == sample_line()


def test_first_and_last_trains_replace_a_new_projects_defaults(user, tmp_path):
    document = Document(blank_project())
    line = write_csv(tmp_path / "line.csv", "station,km,run\nWest,0,100\nMarket,1,100\nEast,2,")
    user.click(user.open(document, line).finish)
    assert document.scenario.parameters == METRO_PARAMETERS
    assert [station.min_dwell_s for station in document.scenario.stations] == [20] * 3
    assert [row.station for row in document.scenario.first_last] == ["West", "East"]

    table = write_csv(tmp_path / "t.csv", "车站,开往,首班车,末班车\nMarkett,East,5:30,0:10")
    wizard = user.open(document, table)
    assert not wizard.finish.isEnabled()
    user.click(wizard.findings.names.accept_all)
    user.click(wizard.finish)
    assert document.scenario.first_last == (FirstLast("Market", "East", 19_800, 87_000),)
    document.undo_stack.undo()
    assert len(document.scenario.first_last) == 2


def test_a_service_plan_is_imported_added_to_and_follows_a_respelt_station(user, worked, tmp_path):
    table = "From,To,Every,From,To\n6:00,6:45,10:00,West,East\n,,,West,Market"
    user.click(user.open(worked, write_csv(tmp_path / "a.csv", table)).finish)
    wizard = user.open(worked, write_csv(tmp_path / "b.csv", "start,end,headway_s\n6:30,6:45,300"))
    user.click(wizard.modes.buttons["add"])
    user.click(wizard.finish)
    stations = (WORKED_EXAMPLE / "stations.csv").read_text().replace("Market", "MARKET")
    user.click(user.open(worked, write_csv(tmp_path / "stations.csv", stations)).finish)
    assert [(band.label, band.routes) for band in worked.case.service.bands] == [
        ("06:00-06:30", (("West", "East"), ("West", "MARKET"))),
        ("06:30-06:45", ()),
    ]


@pytest.fixture
def worked_feed(tmp_path):
    """Route W is the worked example's line the other way round, with a name spelt differently."""
    names = {"A": "east", "B": "Market", "C": "West", "D": "Alder", "E": "Birch"}
    tables = feed_tables(
        trips(other="DE", U1="ABC", U2="ABC", D1="CBA"),
        routes=["route_id,route_type", "R,1", "W,1"],
        stops=["stop_id,stop_name", *(f"{stop},{name}" for stop, name in names.items())],
        trips=[
            "route_id,service_id,trip_id",
            "R,week,other",
            "W,week,U1",
            "W,week,U2",
            "W,week,D1",
        ],
    )
    return write_feed(tmp_path / "feed.zip", tables)


def test_a_feed_gives_an_open_scenario_only_its_timetable(user, worked, worked_feed):
    before = worked.case
    wizard = user.open(worked, worked_feed)
    assert wizard.modes.buttons["timetable"].isChecked()
    assert wizard.loss.text() == f"“Base” will lose its timetable ({len(before.timetable)} trips)."
    user.click(wizard.finish)
    assert (worked.scenario, worked.case.options) == (before.scenario, before.options)
    assert public(worked) == ["U1", "U2", "D1"]
    assert not {"circulation", "depot"} & set(worked.evaluation.conflict_counts)


def test_what_a_feed_would_replace_is_said_first(user, worked, worked_feed):
    wizard = user.open(worked, worked_feed)
    wizard.modes.buttons["replace"].click()
    user.wait()
    assert wizard.loss.isVisible()
    assert all(part in wizard.loss.text() for part in ("its demand", "its settings", "its periods"))


def test_another_line_of_the_feed_becomes_a_new_scenario(user, worked, worked_feed):
    before = worked.case
    wizard = user.open(worked, worked_feed)
    user.click_row(wizard.options.routes, 0)
    assert not wizard.loss.isVisible()
    user.click(wizard.finish)
    assert (worked.project.cases[0], worked.scenario.names) == (before, ("Alder", "Birch"))


def test_a_day_without_trips_is_refused_with_the_nearest_date(user, empty, worked_feed):
    wizard = user.open(empty, worked_feed)
    wizard.options.date.setDate(dt.date(2030, 1, 12))
    user.wait()
    assert "nearest date is 2030-01-11" in texts(wizard.findings.errors)
    assert wizard.options.date.isVisible() and not wizard.finish.isEnabled()


def test_the_assumed_depot_can_be_moved_and_the_empty_runs_left_out(user, empty, worked_feed):
    wizard = user.open(empty, worked_feed)
    form = wizard.options.empty_runs
    for station, place in [("Birch", "depot"), ("Alder", "")]:
        user.pick(form.places.pickers[station], place)
    user.click(wizard.finish)
    assert [s.name for s in empty.scenario.stations if s.depot_units] == ["Birch"]
    assert [trip.empty for trip in empty.timetable] == [True, False]
    wizard = user.open(empty, worked_feed)
    wizard.options.empty_runs.box.click()
    user.wait()
    user.click(wizard.finish)
    assert [trip.empty for trip in empty.timetable] == [False]
