import json

import pytest

from engine.cli.main import main
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.sources import load_timetable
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
    assert main(["export", *WORKED, "--out", "plan.pdf"]) == 2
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
