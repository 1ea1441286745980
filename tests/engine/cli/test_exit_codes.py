"""Exit code 1 means conflicts, so nothing unexpected may end with it."""

import json
import os
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

import pytest

from engine import failures
from engine.cli import check

ROOT = Path(__file__).parents[3]


class Panic(BaseException):
    """As a library written in Rust raises."""


@pytest.fixture
def failing(railplan, monkeypatch):
    """Call it with an error, to run a command that raises it."""

    def run(error, *flags):
        def fail(_):
            raise error

        monkeypatch.setattr(check, "run", fail)
        return railplan("check", "xian-1", "plan.csv", *flags)

    return run


def saved_details(message):
    return Path(message.partition("saved in ")[2].strip()).read_text("utf-8")


@pytest.mark.parametrize(
    ("error", "said"),
    [
        (KeyError("五路口"), "did not expect (KeyError: '五路口')"),
        (Panic(), "did not expect (Panic)"),
        (MemoryError(), "ran out of memory"),
        (ImportError("No module named 'numba'"), "Install Railplan again"),
    ],
)
def test_an_unexpected_error_exits_with_3_and_saves_its_details(failing, error, said):
    code, text = failing(error)
    assert code == 3 and said in text and "Traceback" not in text
    assert "in fail\n    raise error" in saved_details(text)


def test_a_program_that_asked_for_json_gets_json(failing):
    code, report = failing(KeyError("U1"), "--json")
    assert code == 3 and "KeyError" in report["error"]


def test_ctrl_c_exits_with_130(failing):
    assert failing(KeyboardInterrupt()) == (130, "")


def test_an_error_on_another_thread_is_not_taken_for_success(railplan, monkeypatch):
    def run(_):
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
        return 0

    monkeypatch.setattr(check, "run", run)
    code, text = railplan("check", "xian-1", "plan.csv")
    assert code == 3 and "ZeroDivisionError" in saved_details(text)


def test_details_that_cannot_be_saved_go_elsewhere_or_are_printed(failing, monkeypatch, tmp_path):
    (tmp_path / "file").touch()
    monkeypatch.setattr(failures, "report_folder", lambda: tmp_path / "file" / "reports")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert "KeyError" in saved_details(failing(KeyError())[1])
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "file"))
    code, text = failing(KeyError())
    assert code == 3 and "could not be saved" in text and "Traceback" in text


def test_only_the_last_reports_are_kept():
    for number in range(25):
        last = failures.save_report(KeyError(number))
    assert last.is_file() and len(list(failures.report_folder().iterdir())) == 20


def python(*arguments, path=(), **streams):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, [*path, ROOT]))}
    environment.pop("PYTHONUNBUFFERED", None)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([sys.executable, *arguments], env=environment, **streams)


@pytest.mark.parametrize("module", ["engine.cli", "railplan"])
def test_a_library_that_cannot_be_imported_exits_with_3(tmp_path, module):
    (tmp_path / "numpy.py").write_text("raise ImportError('damaged')")
    (tmp_path / "platformdirs.py").write_text(f"user_log_path = lambda *_, **__: {str(tmp_path)!r}")
    ended = python("-m", module, "check", "xian-1", "plan.csv", "--json", path=[tmp_path])
    assert ended.returncode == 3 and b"Traceback" not in ended.stderr
    assert "damaged" in saved_details(json.loads(ended.stdout)["error"])


PRINTING = """
import sys, types
sys.modules["engine.cli.check"] = check = types.ModuleType("check")
check.add_arguments, check.run = id, lambda _: print("x" * {length}) or 0
from engine.cli.main import main
sys.exit(main(["check"]))
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe as a bad argument")
@pytest.mark.parametrize("length", [10, 100_000], ids=["within the buffer", "beyond it"])
def test_a_closed_pipe_ends_the_command_quietly(length):
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    with os.fdopen(writing_end) as pipe:
        ended = python("-c", PRINTING.format(length=length), stdout=pipe)
    assert (ended.returncode, ended.stderr) == (141, b"")


def test_help_loads_no_library():
    code = "import atexit, sys; atexit.register(lambda: print(*sys.modules))\n"
    code += "import engine.cli.__main__"
    words = python("-c", code, "--help").stdout.decode().split()
    assert "solve" in words and not {"numpy", "engine.model", "engine.formats"} & set(words)
