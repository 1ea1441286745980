import pytest

from engine.cli.main import main
from tests.lines import WORKED_EXAMPLE
from tests.tables import write_csv, write_xlsx

MATRIX = ",West,East\nWest,1,10\nEast,20,0"


@pytest.fixture
def run(tmp_path, capsys):
    def run(kind, path, *flags):
        out = tmp_path / "out.csv"
        code = main(["import", kind, str(path), "--out", str(out), *flags])
        lines = out.read_text(encoding="utf-8").splitlines()[1:] if out.exists() else None
        return code, lines, "".join(capsys.readouterr())

    return run


def test_a_timetable_from_two_sheets_gets_its_duties(tmp_path, run):
    sheets = {"East": "West,6:00\nEast,6:05", "West": "East,6:10\nWest,6:15", "Other": "x"}
    path = write_xlsx(tmp_path / "t.xlsx", sheets)
    code, lines, said = run("timetable", path, "--sheet", "east", "--sheet", "2")
    assert (code, lines) == (
        0,
        [
            "T001,1,1,West,,06:00:00",
            "T001,1,1,East,06:05:00,",
            "T002,1,1,East,,06:10:00",
            "T002,1,1,West,06:15:00,",
        ],
    )
    assert "2 trips at 2 stations" in said
    assert "not read (see --sheet): Other" in said


def test_an_express_is_written_and_named(tmp_path, run):
    text = "Train,1,2,X\nWest,6:00,6:10,6:20\nMarket,6:02,6:12,|\nEast,6:05,6:15,6:24"
    code, lines, said = run("timetable", write_csv(tmp_path / "t.csv", text))
    assert (code, len(lines)) == (0, 9)
    assert lines[7] == "X,3,3,Market,06:21:30,06:21:30,yes,distances units"
    assert "(1): X." in said


def test_sections_are_written_clean(tmp_path, run):
    text = "From,To,Length (m),Running time\nAsh,Bay,900,1:20\nBay,Cove,800,70\nBay,Dale,700,60"
    code, lines, _ = run("sections", write_csv(tmp_path / "t.csv", text))
    assert (code, lines[0], len(lines)) == (0, "Ash,Bay,0.9,80,80", 3)


def test_a_scenario_gives_the_spelling(tmp_path, run):
    path = write_csv(tmp_path / "t.csv", "WEST,6:00\nmarket,6:02")
    _, lines, _ = run("timetable", path, "--scenario", str(WORKED_EXAMPLE))
    assert [line.split(",")[3] for line in lines] == ["West", "Market"]


def test_what_is_assumed_is_said_with_the_flag_that_settles_it(tmp_path, run):
    path = write_csv(tmp_path / "d.csv", MATRIX)
    code, lines, said = run("demand", path)
    assert (code, lines[1]) == (0, "05:00,24:00,West,East,10")
    assert all(text in said for text in ("--origins", "--from", "1 of them go from a station"))
    _, lines, said = run("demand", path, "--origins", "columns", "--from", "6:00", "--to", "0:30")
    assert lines[1] == "06:00,24:30,West,East,20"
    assert "Check" not in said


def test_a_question_names_the_flag_that_answers_it(tmp_path, run):
    path = write_csv(tmp_path / "d.csv", MATRIX.replace("20", "1.200"), separator=";")
    code, lines, said = run("demand", path)
    assert (code, lines) == (2, None)
    assert "cell B3" in said
    assert "--decimal" in said
    assert run("demand", path, "--decimal", "comma")[1][-1].endswith(",1200")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--from", "6:00"], "both"),
        (["--from", "9:00", "--to", "8:00"], "must end after"),
        (["--sheet", "May"], "no sheets"),
        (["--encoding", "klingon"], "not a known"),
        (["--encoding", "rot13"], "not a known"),
        (["--profile", "missing.csv"], "no such file"),
        (["--out", "d.xlsx"], ".csv"),
    ],
)
def test_bad_flags(tmp_path, run, flags, message):
    code, lines, said = run("demand", write_csv(tmp_path / "d.csv", MATRIX), *flags)
    assert (code, lines) == (2, None)
    assert message in said


def test_the_source_is_never_written_over(tmp_path, run):
    code, lines, _ = run("demand", write_csv(tmp_path / "out.csv", MATRIX))
    assert (code, lines) == (2, MATRIX.splitlines()[1:])
