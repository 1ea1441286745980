import datetime as dt
import json

import pytest

from engine.cli.main import main
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.gtfs.feed import Feed
from engine.formats.project_file import write_project
from engine.formats.sources import load_case, load_timetable
from engine.model.edition import Edition
from engine.model.project import Case, Project
from tests.awkward import awkward_plan
from tests.lines import WORKED_EXAMPLE, worked_timetable

WORKED = [str(WORKED_EXAMPLE), str(WORKED_EXAMPLE / "timetable.csv")]
AGENCY = ["--agency-name=Metro", "--agency-url=https://example.org", "--timezone=Asia/Kolkata"]
DATES = ["--start-date=2030-01-01", "--end-date=2030-01-31"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_an_exported_workbook_serves_as_scenario_and_timetable(capsys):
    assert main(["export", *WORKED, "--out", "plan.xlsx", "--json"]) == 0
    exported = json.loads(capsys.readouterr().out)
    assert main(["check", "plan.xlsx", "plan.xlsx", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == exported
    assert main(["export", "plan.xlsx", "plan.xlsx", "--out", "plan.csv"]) == 0
    assert load_timetable("plan.csv") == worked_timetable()


def test_conflicts_are_exported_with_a_warning(capsys):
    assert main(["export", *WORKED, "--set", "fleet_limit=1", "--out", "plan.xlsx"]) == 0
    assert "The plan has conflicts (1)" in capsys.readouterr().err


def test_an_unknown_suffix_is_refused(capsys):
    assert main(["export", *WORKED, "--out", "plan.doc"]) == 2
    assert ".zip for GTFS" in capsys.readouterr().err


def test_one_message_names_every_missing_flag_and_coordinate(capsys):
    assert main(["export", *WORKED, "--out", "feed.zip", AGENCY[0]]) == 2
    message = capsys.readouterr().err
    assert "--agency-name" not in message
    for word in ("--agency-url", "--timezone", "--start-date", "--end-date", "West, Market, East"):
        assert word in message


def test_a_feed_goes_out_and_comes_in_as_a_folder_that_can_be_checked(capsys):
    scenario, timetable = awkward_plan()
    write_scenario_folder(scenario, "line", timetable)
    export = ["export", "line", "line/timetable.csv", "--out=feed.zip", *AGENCY, *DATES]
    assert main([*export, "--weekdays=Sat,sunday"]) == 0
    import_ = ["import", "gtfs", "feed.zip", "--route=line", "--out=again"]
    assert main([*import_, "--date=2030-01-04"]) == 2
    assert main([*import_, "--date=2030-01-05"]) == 0
    assert f"8 stations, {len(timetable)} trips" in capsys.readouterr().out
    main(["check", "again", "again/timetable.csv", "--json"])
    assert json.loads(capsys.readouterr().out)["trips"] == len(timetable)


def test_flags_change_the_edition_that_the_timetables_workbook_has():
    flags = ["--name=Weekday", "--route-name=Red", "--version=1", "--weekdays=mon-fri", *DATES]
    assert main(["export", *WORKED, "--out=one.xlsx", *flags]) == 0
    assert main(["export", WORKED[0], "one.xlsx", "--out=two.xlsx", "--version=2"]) == 0
    dates = {"start_date": "2030-01-01", "end_date": "2030-01-31"}
    case = load_case("two.xlsx")
    assert case.name == "Weekday"
    assert case.edition == Edition(line_name="Red", version="2", weekdays=range(5), **dates)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--out=a.xlsx", DATES[0], "--end-date=2029-01-01"], "--end-date: The last date"),
        (["--out=a.xlsx", "--print=posters"], "--print needs an --out that ends in .pdf"),
        (["--out=a.pdf", "--station=Nowhere"], "--station: "),
        (["--out=a.pdf", "--station=West", "--print=cards"], "must have posters"),
        (["--out=a.zip", "--include=Sunday"], "needs one .railplan file"),
        (["--out=a.zip", "--add", *WORKED, "weekend"], "“weekend” is not a list of days"),
    ],
)
def test_flags_that_do_not_fit_are_refused(capsys, tmp_path, flags, words):
    assert main(["export", *WORKED, *flags]) == 2
    assert words in capsys.readouterr().err and not list(tmp_path.iterdir())


def trips_a_day(feed):
    """From Friday to Sunday."""
    return [len(Feed(feed).trips_on(["line"], dt.date(2030, 1, day))) for day in (4, 5, 6)]


def test_several_timetables_go_into_one_feed(capsys):
    scenario, timetable = awkward_plan()
    few = type(timetable)(timetable.trips[:3])
    write_scenario_folder(scenario, "line", timetable)
    write_scenario_folder(scenario, "quiet", few)
    export = ["export", "line", "line/timetable.csv", "--out=feed.zip", *AGENCY, *DATES]
    export += ["--add", "line", "quiet/timetable.csv", "sat,sun"]
    assert main(export) == 2
    assert "both run on Saturday, Sunday" in capsys.readouterr().err
    assert main([*export, "--weekdays=mon-fri"]) == 0
    assert trips_a_day("feed.zip") == [len(timetable), 3, 3]

    cases = [Case("Trial"), Case("a=b", scenario, few, edition=Edition(weekdays=range(5)))]
    write_project(Project([*cases, Case("Rest", scenario, timetable)]), "p.railplan")
    export = ["export", "p.railplan", "p.railplan", "--out=p.zip", *AGENCY, *DATES]
    assert main([*export, "--include=a=b", "--include=Rest=sat,sun"]) == 0
    assert trips_a_day("p.zip") == [3, len(timetable), len(timetable)]
    assert main([*export, "--include=Sunday"]) == 2
    assert "no scenario “Sunday”. There are: Trial, a=b, Rest." in capsys.readouterr().err
