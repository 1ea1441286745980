import os
import subprocess
import sys
from pathlib import Path

import pytest

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.atomic import check_writable, replacing
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.outputs import check_output, write_timetable
from engine.formats.project_file import write_project
from engine.model.project import Case, Project
from tests.lines import example, worked_timetable

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.csv"
    path.write_text("old")
    return path


def test_the_old_file_stays_until_the_block_ends(old):
    with replacing(old) as draft:
        draft.write_text("new")
        assert old.read_text() == "old"
    assert old.read_text() == "new"
    assert list(old.parent.iterdir()) == [old]


def test_an_interruption_leaves_the_old_file_and_no_draft(old):
    with pytest.raises(KeyboardInterrupt), replacing(old) as draft:
        draft.write_text("ne")
        raise KeyboardInterrupt
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


def test_a_kill_while_saving_leaves_the_old_file_whole(old):
    script = (
        "import sys, time\n"
        "from engine.formats.atomic import replacing\n"
        "with replacing(sys.argv[1]) as draft:\n"
        "    draft.write_text('ne'); print(flush=True); time.sleep(60)"
    )
    root = Path(__file__).parents[4]
    command = [sys.executable, "-c", script, old]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE) as saving:
        assert saving.stdout.readline()
        saving.kill()
    assert old.read_text() == "old"


@posix_only
@pytest.mark.parametrize("name", ["plan.csv", "plan.xlsx", "plan.railplan"])
def test_a_full_disk_gives_a_message_and_leaves_the_old_file_whole(tmp_path, name):
    import resource

    path = tmp_path / name
    path.write_text("old")
    evaluation = evaluate(example("worked"), worked_timetable())
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    with pytest.raises(InputError, match="not enough room"):
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
        try:
            if path.suffix == ".railplan":
                write_project(Project([Case("Base", example("worked"))]), path)
            else:
                write_timetable(evaluation, path)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_a_file_held_by_another_program_is_named(old, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "The file is being used by another process")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match=r"plan\.csv.*open in another program"), replacing(old):
        pass
    assert old.read_text() == "old"


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        check_writable(old)


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("nowhere/plan.csv", "folder does not exist"),
        ("folder.csv", "is a folder"),
        ("plan.xls", r"\.csv or \.xlsx"),
    ],
)
def test_a_bad_place_is_refused_beforehand(tmp_path, name, reason):
    (tmp_path / "folder.csv").mkdir()
    with pytest.raises(InputError, match=reason):
        check_output(tmp_path / name)


def test_checking_a_good_place_leaves_nothing_there(tmp_path):
    check_output(tmp_path / "PLAN.XLSX", example("worked"))
    assert not list(tmp_path.iterdir())


@posix_only
def test_links_and_permissions_are_kept(old):
    old.chmod(0o640)
    link = old.with_name("link.csv")
    link.symlink_to(old)
    with replacing(link) as draft:
        draft.write_text("new")
    assert link.is_symlink()
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o640)


def test_a_folder_is_not_left_half_new(tmp_path):
    (tmp_path / "stations.csv").write_text("old")
    (tmp_path / "parameters.csv").mkdir()
    with pytest.raises(InputError, match=r"parameters\.csv"):
        write_scenario_folder(example("worked"), tmp_path)
    assert (tmp_path / "stations.csv").read_text() == "old"


def test_a_file_cannot_serve_as_the_folder(old):
    with pytest.raises(InputError, match="a file of this name"):
        write_scenario_folder(example("worked"), old)
