"""The scheme by which a planner has the trains numbered."""

from dataclasses import dataclass

from engine.errors import InputError, Problem
from engine.model.fields import check_fields, described, fields_of
from engine.model.limits import LONGEST_PREFIX
from engine.text import phrase, tr


@dataclass(frozen=True, kw_only=True)
class Numbering:
    """A train number is a prefix, a direction's letter, the unit's number and a serial number.

    Only the serial number is always there. The defaults give U001, D001 and E001.
    """

    prefix: str = described(
        "",
        phrase("Prefix"),
        phrase("The text with which every train number starts. It may be left blank."),
        "text",
        may_be_blank=True,
    )
    directions: str = described(
        "letters",
        phrase("Directions"),
        phrase("How a train's number shows its direction."),
        "choice",
        choices=(
            ("letters", phrase("U for up, D for down")),
            ("up-odd", phrase("Up odd, down even")),
            ("up-even", phrase("Up even, down odd")),
            ("none", phrase("Not shown")),
        ),
    )
    unit_digits: int = described(
        0,
        phrase("Digits of the unit's number"),
        phrase("Puts the unit's number before the serial number. 0 leaves it out."),
        "whole",
        high=6,
    )
    first: int = described(
        1,
        phrase("First serial number"),
        phrase("The number from which the trains are counted, in order of departure."),
        "whole",
        high=99_999_999,
    )
    digits: int = described(
        3,
        phrase("Digits of the serial number"),
        phrase("A shorter serial number is filled with zeros, as in 007."),
        "whole",
        low=1,
        high=8,
    )
    empty_prefix: str = described(
        "E",
        phrase("Prefix for empty runs"),
        phrase(
            "Empty runs start with this instead, and are counted apart. If it is blank, they are "
            "numbered like other trains."
        ),
        "text",
        may_be_blank=True,
    )

    def __post_init__(self) -> None:
        check_fields(self)
        for name in ("prefix", "empty_prefix"):
            prefix = getattr(self, name).lstrip()
            object.__setattr__(self, name, prefix)
            if len(prefix) > LONGEST_PREFIX or not prefix.isprintable():
                message = tr(
                    "{label}: write at most {limit} characters, on one line.",
                    label=tr(fields_of(Numbering)[name].label),
                    limit=LONGEST_PREFIX,
                )
                raise InputError(Problem(message, column=name))
