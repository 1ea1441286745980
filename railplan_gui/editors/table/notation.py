"""Values as people and spreadsheets write them. What could mean two things is never guessed."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from engine.errors import InputError
from engine.formats.imports.values import flag_of, is_nothing
from engine.formats.tables.values.numbers import parse_number
from engine.formats.tables.values.times import clock_time
from engine.formats.tables.words import plain
from engine.model.fields import UNLIMITED, Field
from engine.text import tr
from engine.wording.shares import is_share, percent, shown_field, stored_value

NUMERIC = ("number", "whole")


def readings(text: str, unit: str = "*") -> dict[str, float]:
    """The number, for each decimal mark with which `text` is well formed."""
    found = {}
    for mark in ".,":
        with suppress(InputError):
            found[mark] = parse_number(text, mark, unit)
    return found


def has_comma(text: str) -> bool:
    return "," in plain(text)


def is_ambiguous(text: str) -> bool:
    return len(set(readings(text).values())) > 1


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark that numbers such as 2,5 or 1,234.5 prove to be in use; "" if none or both."""
    proven = {mark for found in map(readings, set(texts)) if len(found) == 1 for mark in found}
    return proven.pop() if len(proven) == 1 else ""


def parse(field: Field, text: str, mark: str = "") -> Any:
    """With no decimal `mark` given, 1.234 is read as the tables write it and 1,234 is refused."""
    if is_share(field):
        return _share(field, text, mark)
    if field.kind in NUMERIC and is_nothing(text) and not field.optional and field.low <= 0:
        return field.checked(0)
    if field.kind in NUMERIC and (number := _number(field, text, mark)) is not None:
        return field.checked(number)
    if field.kind == "clock" and (time := clock_time(text)) is not None:
        return field.parse(field.format(time))
    if field.kind == "flag":
        return flag_of(text)
    return _choice(field, text) if field.kind == "choice" else field.parse(text)


def write(field: Field, value: Any) -> str:
    """The value as it is edited and copied."""
    if field.kind == "choice":
        return tr(dict(field.choices)[value])
    if value == UNLIMITED:
        return tr("unlimited")
    if field.kind == "number" and value is not None:
        return percent(value) if is_share(field) else f"{value:.12g}"
    return field.format(value)


def _choice(field: Field, text: str) -> str:
    """By its label, or by the name that files use. A refusal lists the labels."""
    for name, label in field.choices:
        if text.strip().casefold() in (name.casefold(), tr(label).casefold()):
            return name
    labels = ", ".join(tr(label) for _, label in field.choices)
    reason = tr("“{value}” is not one of {names}", value=text.strip(), names=labels)
    raise InputError(tr("{label}: {reason}.", label=tr(field.label), reason=reason))


def _share(field: Field, text: str, mark: str) -> float | None:
    """4 and 4% are both 0.04. A bare 0.04 may well have been copied from a file, and mean 4%."""
    written, in_percent = plain(text).strip(), shown_field(field)
    number = _number(in_percent, written, mark)
    if number and 0 < number <= 1 and not written.endswith("%"):
        message = tr(
            "“{text}” could be {small:.12g}% or {large:.12g}%. Write it with a % sign.",
            text=written,
            small=number,
            large=100 * number,
        )
        raise InputError(message)
    shown = parse(in_percent, written, mark)
    return None if shown is None else stored_value(field, shown)


def _number(field: Field, text: str, mark: str) -> float | None:
    """Seconds may be written 2:30 or 2.5 min, and kilometres 800 m."""
    # The field's own unit is passed over, so that 10% in a field of percentages is 10.
    found = readings(
        text.strip().removesuffix(field.unit) if field.unit == "%" else text, field.unit
    )
    if not mark and has_comma(text) and len(set(found.values())) > 1:
        message = tr(
            "“{text}” could be {thousands:.12g} or {decimal:.12g}.",
            text=text.strip(),
            thousands=found["."],
            decimal=found[","],
        )
        raise InputError(message)
    return found.get(mark, next(iter(found.values()), None))
