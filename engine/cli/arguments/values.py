"""Reading the values that are typed after flags."""

import argparse
import datetime as dt
import difflib
from typing import Any

from engine.cli.console import tell
from engine.errors import InputError
from engine.formats.imports.parameters import SHARES
from engine.formats.imports.values import share_for
from engine.formats.tables.reading import Reading
from engine.model.fields import Field, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.wording.shares import is_share

SETTINGS = fields_of(Parameters) | fields_of(SearchOptions)


def setting_named(name: str, known: dict[str, Field]) -> Field:
    if name not in known:
        close = difflib.get_close_matches(name, known, n=1)
        hint = f"Did you mean {close[0]}?" if close else f"There are: {', '.join(known)}."
        raise InputError(f"There is no parameter “{name}”. {hint}")
    return known[name]


def value_of(name: str, text: str, known: dict[str, Field] = SETTINGS) -> Any:
    """A setting's value as it was typed. A share may be given as 4% too."""
    field, reading = setting_named(name, known), Reading()
    a_share = name in SHARES or is_share(field)
    try:
        value = share_for(field, text, ".", "", reading) if a_share else field.parse(text)
    except InputError as error:
        raise InputError(f"{name}={text}: {error}") from None
    for note in reading.notes:
        tell(note)
    return value


def assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise InputError(f"--set needs NAME=VALUE, as in capacity=1200, not “{text}”.")
    return name.strip(), value


def iso_date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a date such as 2026-01-31") from None


def help_of(field: Field) -> str:
    """A setting's help for argparse, which would take a per cent sign for a placeholder."""
    return field.help.replace("%", "%%")
