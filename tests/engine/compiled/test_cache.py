"""The kernels' cache, tried on a tiny kernel. Defining it anew stands for a later run."""

import errno
import gc
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from engine.compiled import cache, lean_kernel
from engine.compiled.cache import DAY_S, KEPT_UNUSED_S, cache_folder

ROOT = Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    return cache_folder()


def doubled(number):
    return 2 * number


def run(number=21):
    """Whether the kernel, which must give the right answer, was compiled or loaded."""
    kernel = lean_kernel(doubled)
    assert kernel(number) == 2 * number
    return "loaded" if kernel.stats.cache_hits else "compiled"


def test_a_kernel_is_compiled_once_for_each_type_of_argument():
    assert [run(1), run(1), run(0.5), run(0.5), run(1)] == [
        *("compiled", "loaded"),
        *("compiled", "loaded"),
        "loaded",
    ]


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 4] ^= 1
    path.write_bytes(content)


def put_a_folder(path):
    path.unlink()
    (path / "inner").mkdir(parents=True)


def put_a_link_to_itself(path):
    path.unlink()
    path.symlink_to(path)


DAMAGE = {
    "empty": lambda path: path.write_bytes(b""),
    "truncated": lambda path: path.write_bytes(path.read_bytes()[:-100]),
    "garbled": flip_a_bit,
    "not a pickle": lambda path: cache._write(path, b"text"),
    "a folder": put_a_folder,
    "unreadable": pytest.param(
        put_a_link_to_itself, marks=pytest.mark.skipif(os.name == "nt", reason="needs links")
    ),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_entry_is_replaced(folder, damage):
    run()
    (entry,) = folder.iterdir()
    damage(entry)
    assert [run(), run()] == ["compiled", "loaded"]


def test_an_entry_under_the_name_of_another_is_not_used(folder):
    run(1)
    (for_integers,) = folder.iterdir()
    run(0.5)
    (for_floats,) = set(folder.iterdir()) - {for_integers}
    for_floats.write_bytes(for_integers.read_bytes())
    assert run(0.25) == "compiled"


def test_a_folder_that_cannot_be_made_is_passed_over(folder):
    folder.parent.write_text("A file is in the way.")
    assert [run(), run()] == ["compiled", "compiled"]


@pytest.mark.parametrize(
    ("step", "code"), [("write_bytes", errno.ENOSPC), ("replace", errno.EACCES)]
)
def test_a_full_disk_or_a_locked_entry_leaves_nothing_behind(folder, monkeypatch, step, code):
    def fail(path, _):
        path.touch()
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, step, fail)
    assert run() == "compiled"
    assert list(folder.iterdir()) == []


def test_a_read_only_cache_is_used(monkeypatch):
    def refuse(_):
        raise OSError(errno.EROFS, os.strerror(errno.EROFS))

    run()
    monkeypatch.setattr(os, "utime", refuse)
    assert run() == "loaded"


def last_used(path, seconds_ago):
    os.utime(path, (time.time() - seconds_ago,) * 2)


def test_entries_long_unused_go_and_others_stay(folder):
    run(1)
    (used,) = folder.iterdir()
    (folder / "old folder" / "inner").mkdir(parents=True)
    for path in (folder / "old", folder / "recent", folder.parent / "another program's"):
        path.touch()
    for path in (*folder.iterdir(), folder.parent / "another program's"):
        last_used(path, KEPT_UNUSED_S + (-DAY_S if path.name == "recent" else DAY_S))
    assert [run(1), run(0.5)] == ["loaded", "compiled"]
    assert used.exists()
    assert [path.name for path in folder.iterdir() if "doubled" not in path.name] == ["recent"]
    assert (folder.parent / "another program's").exists()


@pytest.mark.parametrize(("size", "kept"), [(350, ["0.1", "0.9", "2"]), (50, ["0.1", "0.9"])])
def test_a_full_folder_loses_the_oldest_but_none_used_today(folder, monkeypatch, size, kept):
    monkeypatch.setattr(cache, "FOLDER_BYTES", size)
    folder.mkdir(parents=True)
    for days in (0.1, 0.9, 2, 3):
        (folder / str(days)).write_bytes(bytes(100))
        last_used(folder / str(days), days * DAY_S)
    run()
    assert sorted(path.name for path in folder.iterdir() if "doubled" not in path.name) == kept


PROGRAM = """
import sys
sys.frozen, sys.executable = True, __file__  # As in a bundle, each is its own executable.
from engine.compiled import lean_kernel

@lean_kernel
def doubled(number):
    return 2 * number

print(doubled(21), len(doubled.stats.cache_hits))
"""


def test_programs_in_different_places_share_the_cache_even_at_once(tmp_path, folder):
    def start(name):
        script = tmp_path / f"{name}.py"
        script.write_text(f"# {name}\n{PROGRAM}")
        environment = os.environ | {"PYTHONPATH": str(ROOT)}
        return subprocess.Popen([sys.executable, script], env=environment, stdout=subprocess.PIPE)

    for program in [start("window"), start("command")]:
        assert program.communicate()[0].split()[0] == b"42"
    assert start("later").communicate()[0].split() == [b"42", b"1"]
    assert len(list(folder.iterdir())) == 1


def test_garbage_is_collected_rarely_while_compiling_and_as_before_afterwards(monkeypatch):
    before, asked, set_threshold = gc.get_threshold(), [], gc.set_threshold
    monkeypatch.setattr(gc, "set_threshold", lambda *new: (asked.append(new), set_threshold(*new)))
    assert run() == "compiled"
    assert asked[0][0] > 10 * before[0] and gc.get_threshold() == before
