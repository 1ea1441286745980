"""`import railplan`, with and without a module of the user's that is called `engine`."""

import ast
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import engine
import railplan

ROOT = Path(__file__).parents[2]
THEIRS = "WHOSE = 'theirs'\nprint('Their engine ran.')\n"
USE = """
import pickle, railplan
station = railplan.Station("Quay", km=0)
assert pickle.loads(pickle.dumps(station)) == station
"""
THEIR_IMPORT = "import engine\nassert engine.WHOSE == 'theirs'\n"


def python(folder, *arguments):
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return subprocess.check_output([sys.executable, *arguments], cwd=folder, env=environment)


def test_both_names_offer_the_very_same_api():
    offered = {}
    exec("from railplan import *", offered)
    del offered["__builtins__"]
    assert offered == {name: getattr(engine, name) for name in engine.__all__}
    assert dir(railplan) == sorted([*offered, "__version__"])
    assert railplan.__version__ == engine.__version__
    with pytest.raises(AttributeError, match="'railplan' has no attribute 'model'"):
        _ = railplan.model


def test_type_checkers_are_shown_the_whole_api():
    nodes = ast.walk(ast.parse(Path(engine.__file__).read_bytes()))
    exported = {node.asname for node in nodes if isinstance(node, ast.alias) and node.asname}
    assert exported == set(engine.__all__)


@pytest.mark.parametrize(
    ("file", "script"),
    [("engine.py", THEIR_IMPORT + USE), ("engine/__init__.py", USE + THEIR_IMPORT)],
    ids=["a module imported before", "a package imported after"],
)
def test_the_users_own_engine_stays_theirs(tmp_path, file, script):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).write_text(THEIRS)
    assert python(tmp_path, "-c", script).splitlines() == [b"Their engine ran."]


def test_a_script_called_engine_runs_once_and_its_pickles_open_elsewhere(tmp_path):
    script = """
import pickle, sys, railplan
from pathlib import Path
scenario = railplan.load_scenario("xian-1")
try:
    scenario.with_parameters(capacity=-1)
except railplan.InputError:
    print("Refused.")
Path("stations.pickle").write_bytes(pickle.dumps(scenario.stations))
assert "engine" not in sys.modules
"""
    (tmp_path / "engine.py").write_text(script)
    assert python(tmp_path, "engine.py").splitlines() == [b"Refused."]
    stations = pickle.loads((tmp_path / "stations.pickle").read_bytes())
    assert stations == engine.load_scenario("xian-1").stations


def test_the_command_runs_beside_the_users_engine(tmp_path):
    (tmp_path / "engine.py").write_text(THEIRS)
    said = python(tmp_path, "-m", "railplan", "--version").decode()
    assert said.split() == ["railplan", engine.__version__]
