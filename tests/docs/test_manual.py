"""The manual's commands and code are run, and its links and names are looked up."""

import json
import re
import shlex
from importlib.util import find_spec
from pathlib import Path

import pytest

import engine
from engine.cli.main import main
from engine.conflicts.conflict import RULES
from engine.model.fields import fields_of

ROOT = Path(__file__).parents[2]
REFERENCE = ROOT / "docs" / "command-line.md"
# Other pages use the plan that the reference's first command writes.
PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/*.md")], key=lambda page: page != REFERENCE)


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(language):
    fenced = re.compile(rf"^```{language}\n(.*?)^```", re.DOTALL | re.MULTILINE)
    return [block for page in PAGES for block in fenced.findall(text_of(page))]


def commands(program):
    lines = "".join(blocks("sh")).replace("\\\n", "").splitlines()
    return [words[1:] for line in lines if (words := shlex.split(line, True))[:1] == [program]]


@pytest.fixture(autouse=True)
def _short_searches_in_a_scratch_folder(monkeypatch, tmp_path):
    monkeypatch.setattr("engine.search.task._DEFAULT_MOVES_PER_TRIP", 3)
    monkeypatch.setattr("engine.search.task._DEFAULT_PATTERN_MOVES", 48)
    monkeypatch.chdir(tmp_path)


def test_every_railplan_command_succeeds():
    assert len(commands("railplan")) > 10
    for arguments in commands("railplan"):
        assert main(arguments) == 0, arguments


def test_every_script_that_is_named_exists():
    for first, *rest in commands("python"):
        assert find_spec(rest[0]) if first == "-m" else (ROOT / first).is_file()


@pytest.mark.parametrize("code", blocks("python"), ids=lambda code: code.split()[1])
def test_every_python_sample_runs(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.strip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.is_file(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w ]", "", each).replace(" ", "-") for each in headings]


def test_the_reference_names_the_whole_api_and_every_json_key(capsys):
    main(["solve", "xian-1", "--out", "plan.csv", "--json"])
    names = [*json.loads(capsys.readouterr().out), *engine.__all__]
    assert [name for name in names if not re.search(rf"`{name}\b", text_of(REFERENCE))] == []
    assert all(getattr(engine, name) for name in engine.__all__)


def test_the_model_page_names_every_parameter_and_rule():
    page = text_of(ROOT / "docs" / "model.md")
    assert [
        name for name in [*fields_of(engine.Parameters), *RULES] if f"`{name}`" not in page
    ] == []
