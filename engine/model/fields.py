"""One description of each value that a user sets, shared by editors, readers and the CLI."""

import dataclasses
import math
from dataclasses import dataclass
from functools import cache
from numbers import Real
from typing import Any, Literal

from engine.errors import InputError, Problem
from engine.model.clock import format_clock, parse_clock
from engine.model.limits import LATEST_TIME
from engine.text import tr

UNLIMITED = math.inf

Kind = Literal["text", "number", "whole", "clock", "flag", "choice"]

_FLAGS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False, "": False}


@dataclass(frozen=True)
class Field:
    """What one value may be, and what it is called. Its texts are shown through `tr`."""

    label: str
    help: str
    kind: Kind = "number"
    unit: str = ""
    group: str = ""  # The heading under which the Settings page lists it.
    low: float = 0
    high: float = 1e9
    unlimited: bool = False  # Whether it may be UNLIMITED.
    optional: bool = False  # Whether it may be None.
    choices: tuple[tuple[str, str], ...] = ()  # Each as its value and its label.
    may_be_blank: bool = False  # Whether a text may be "".

    def checked(self, value: Any) -> Any:
        """`value` in this field's own type, or an InputError that says why it cannot be."""
        if value is None and self.optional:
            return None
        if self.kind == "text":
            if not isinstance(value, str) or not (value.strip() or self.may_be_blank):
                raise self._refusal(tr("it must not be empty"))
            return value
        if self.kind == "flag":
            if value not in (True, False):
                raise self._refusal(tr("“{value}” is neither yes nor no", value=value))
            return bool(value)
        if self.kind == "choice":
            if value not in dict(self.choices):
                names = ", ".join(dict(self.choices))
                raise self._refusal(tr("“{value}” is not one of {names}", value=value, names=names))
            return value
        return self._checked_number(value)

    def parse(self, text: str) -> Any:
        """The checked value of clean text, as `format` writes it."""
        text = text.strip()
        if not text and self.optional:
            return None
        if self.kind in ("text", "choice"):
            return self.checked(text)
        if self.kind == "flag":
            return self.checked(_FLAGS.get(text.casefold(), text))
        if self.kind == "clock":
            return parse_clock(text)
        if self.unlimited and text.casefold() in ("unlimited", tr("unlimited")):
            return UNLIMITED
        try:
            number = float(text)
        except ValueError:
            return self.checked(text)
        return self.checked(number if math.isfinite(number) else text)

    def format(self, value: Any) -> str:
        if value is None:
            return ""
        if self.kind in ("text", "choice"):
            return str(value)
        if self.kind == "flag":
            return "yes" if value else "no"
        if self.kind == "clock":
            return format_clock(value)
        return "unlimited" if value == UNLIMITED else repr(float(value)).removesuffix(".0")

    def _checked_number(self, value: Any) -> float:
        if value is None or value == "":
            raise self._refusal(tr("a number is needed"))
        if isinstance(value, bool) or not isinstance(value, Real) or value != value:
            raise self._refusal(tr("“{value}” is not a number", value=value))
        if value == UNLIMITED and self.unlimited:
            return UNLIMITED
        number = float(value)
        high = LATEST_TIME if self.kind == "clock" else self.high
        shown = f"{number:,.12g}"
        if number < self.low:
            raise self._refusal(tr("{value} is below {low:,.12g}", value=shown, low=self.low))
        if number > high:
            raise self._refusal(tr("{value} is above {high:,.12g}", value=shown, high=high))
        if self.kind == "number":
            return number
        if not number.is_integer():
            raise self._refusal(tr("{value} is not a whole number", value=shown))
        return int(number)

    def _refusal(self, reason: str) -> InputError:
        return InputError(tr("{label}: {reason}.", label=tr(self.label), reason=reason))


def described(default: Any, label: str, help: str, kind: Kind = "number", **details: Any) -> Any:
    """A dataclass field that carries its `Field`."""
    field = Field(label, help, kind, **details)
    return dataclasses.field(default=default, metadata={"field": field})


@cache
def fields_of(record_type: type) -> dict[str, Field]:
    """The described fields of a dataclass, by the names that files and `--set` use."""
    return {f.name: f.metadata["field"] for f in dataclasses.fields(record_type) if f.metadata}


def check_fields(record: object) -> None:
    """Bring a frozen record's values to their fields' types, or raise all its faults at once."""
    problems = []
    record_type: type = type(record)
    for name, field in fields_of(record_type).items():
        try:
            object.__setattr__(record, name, field.checked(getattr(record, name)))
        except InputError as error:
            problems.append(Problem(str(error), column=name))
    if problems:
        raise InputError(*problems)
