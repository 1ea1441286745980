import ast
import importlib.metadata
import importlib.util
import re
import sys
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
PACKAGES = {"engine", "railplan", "railplan_gui"}


def names(requirements):
    return {re.match(r"[\w-]+", line)[0].lower().replace("_", "-") for line in requirements}


@pytest.fixture
def launch(tmp_path, monkeypatch):
    """The launcher, noting in `calls` what it would have run, and answering from `failures`."""
    spec = importlib.util.spec_from_file_location("launch", ROOT / "packaging" / "launch.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ENVIRONMENT, module.PINS = tmp_path, tmp_path / "pins.txt"
    module.PINS.write_text("numpy==1")
    module.calls, module.failures, module.logged = [], [], ""

    def python(*arguments, cwd=None):
        module.calls.append(" ".join(arguments))
        if "--log" in arguments:
            Path(arguments[arguments.index("--log") + 1]).write_text(module.logged)
        return module.failures.pop() if module.failures else 0

    module.real_environment_works = module.environment_works
    module.python, module.environment_works = python, lambda: True
    module.require_system_libraries = lambda **_: None
    return module


def test_it_installs_once_and_again_when_the_pins_change(launch):
    for pins in ("numpy==1", "numpy==1", "numpy==2"):
        launch.PINS.write_text(pins)
        assert launch.main(["xian-1"]) == 0
    assert ["pip install" in call for call in launch.calls] == [True, False, False, True, False]
    assert launch.calls[-1].endswith("-m railplan_gui xian-1")


def test_the_tests_get_their_tools_their_arguments_and_their_exit_code(launch):
    launch.failures = [1, 0]
    assert launch.main(["test", "-k", "gtfs"]) == 1
    assert ".[test] --constraint" in launch.calls[0]
    assert launch.calls[1] == "-m pytest -k gtfs"


def test_a_failed_installation_is_tried_without_pins_and_is_not_taken_for_done(launch, capsys):
    launch.failures = [1, 1]
    with pytest.raises(SystemExit, match=r"^3$"):
        launch.main([])
    assert "installation failed" in capsys.readouterr().err
    launch.main([])
    assert ["--constraint" in call for call in launch.calls] == [True, False, True, False]


NOT_FOUND = "ERROR: No matching distribution found for numba<0.69,>=0.61\n"
FETCH = "Could not fetch URL https://example.org/simple/numba/: "


def failed_installation(launch, capsys, logged):
    launch.failures, launch.logged = [1, 1], logged
    with pytest.raises(SystemExit, match=r"^3$"):
        launch.main([])
    return capsys.readouterr().err


@pytest.mark.parametrize(
    "cause",
    [
        f"{FETCH}connection error - skipping",
        f"{FETCH}There was a problem confirming the ssl certificate",
        "WARNING: Retrying (Retry(total=0, connect=None)) after connection broken",
        "ERROR: No matching distribution found for hatchling>=1.25",
    ],
)
def test_no_internet_is_said_at_the_first_attempt(launch, capsys, cause):
    said = failed_installation(launch, capsys, f"{cause}\n{NOT_FOUND}")
    assert "Check the internet connection" in said and "no build" not in said
    assert len(launch.calls) == 1


@pytest.mark.parametrize(
    ("logged", "package"),
    [
        (NOT_FOUND, "numba"),
        (f"{FETCH}404 Client Error - skipping\n{NOT_FOUND}", "numba"),
        (f"WARNING: Retrying (Retry(total=4, connect=None)) after a hitch\n{NOT_FOUND}", "numba"),
        ("ERROR: ResolutionImpossible: for help visit", "a package"),
    ],
)
def test_a_missing_build_is_not_blamed_on_the_internet(launch, capsys, logged, package):
    launch.SAFEST_PYTHON, launch.PYTHON = (3, 1), sys.executable
    said = failed_installation(launch, capsys, logged)
    assert f"{package} has no build for Python" in said and "Check the internet" not in said
    assert "Install the 64-bit Python 3.1 " in said
    assert not launch.real_environment_works()  # The other Python must get to make it anew.


def test_the_pins_cover_every_requirement_and_name_no_registry():
    lines = (ROOT / "packaging" / "constraints.txt").read_text().splitlines()
    pins = [line for line in lines if not line.startswith("#")]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", pin) for pin in pins)
    for requirements in (PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()):
        assert names(requirements) <= names(pins)


def test_the_dependencies_are_what_the_source_imports():
    modules = set()
    for path in (path for package in PACKAGES for path in ROOT.glob(f"{package}/**/*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                modules |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                modules.add(node.module.partition(".")[0])
    providers = importlib.metadata.packages_distributions()
    foreign = modules - sys.stdlib_module_names - PACKAGES
    imported = {module: names(providers.get(module, [])) for module in foreign}
    declared = names(PROJECT["dependencies"]) - {"tzdata"}  # zoneinfo loads that one itself.
    assert [module for module in imported if not imported[module] & declared] == []
    assert declared <= set().union(*imported.values())
