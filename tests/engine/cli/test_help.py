"""Every command, and every kind of import, can say what it takes."""

import re

import pytest

from engine.cli.main import main


def help_for(words, capsys):
    try:
        code = main([*words, "--help"])
    except SystemExit as stop:
        code = stop.code
    assert code == 0, words
    return capsys.readouterr().out


@pytest.mark.parametrize(("group", "fewest"), [([], 8), (["import"], 6)])
def test_every_listed_command_prints_its_help(group, fewest, capsys):
    names = re.findall(r"^    ([a-z-]+)\s", help_for(group, capsys), re.MULTILINE)
    assert len(names) >= fewest
    for name in names:
        text = help_for([*group, name], capsys)
        assert " ".join(["usage: railplan", *group, name]) in text and "%%" not in text
