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
    named = list(commands("python"))
    assert named
    for first, *rest in named:
        assert find_spec(rest[0]) if first == "-m" else (ROOT / first).is_file()


@pytest.mark.parametrize("code", blocks("python"), ids=lambda code: code.split()[1])
def test_every_python_sample_runs(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.strip()


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", text_of(page).lower(), re.MULTILINE)
    return [re.sub(r"[^\w ]", "", each).replace(" ", "-") for each in headings]


def test_every_link_leads_somewhere():
    links = [
        (page.name, page.parent / name if name else page, anchor)
        for page in PAGES
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page))
    ]
    assert [(page, target) for page, target, _ in links if not target.is_file()] == []
    to_headings = [(page, target, anchor) for page, target, anchor in links if anchor]
    assert to_headings
    assert [
        (page, to, anchor) for page, to, anchor in to_headings if anchor not in anchors_of(to)
    ] == []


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
