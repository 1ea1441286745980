"""The `--number-…` flags, which set the scheme of train numbers."""

import argparse
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.cli.arguments.values import help_of
from engine.cli.console import tell
from engine.errors import InputError
from engine.model.fields import fields_of
from engine.model.numbering import Numbering
from engine.model.project import Case
from engine.model.timetable import NameSource, Timetable
from engine.numbering.new_plan import with_matching_units
from engine.numbering.scheme import number_trains, planners_numbers, scheme_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def add_numbering_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(
        "train numbers",
        "Any of these numbers the trains by a scheme. What is not given is as in the project's "
        "scheme, or else as in U001, D001 and E001.",
    )
    for name, field in fields_of(Numbering).items():
        choices = "{" + ",".join(dict(field.choices)) + "}"
        metavar = {"text": "TEXT", "whole": "N", "choice": choices}[field.kind]
        group.add_argument(_flag(name), metavar=metavar, help=help_of(field))


def numbering_from(args: argparse.Namespace, saved: Numbering | None) -> Numbering | None:
    """The project's `saved` scheme as the flags change it. None if no flag is given."""
    numbering = None
    for name, field in fields_of(Numbering).items():
        if (text := getattr(args, f"number_{name}")) is not None:
            try:
                numbering = replace(numbering or saved or Numbering(), **{name: field.parse(text)})
            except InputError as error:
                raise InputError(f"{_flag(name)}: {error.problems[0].message}") from None
    return numbering


def renumbered_on_request(args: argparse.Namespace, case: Case, timetable: Timetable) -> Timetable:
    """For a timetable that has its numbers already. If a flag is given, all are replaced."""
    numbering = numbering_from(args, case.numbering)
    if numbering is None:
        return timetable
    numbers = scheme_numbers(case.scenario, timetable, numbering, keep=())
    own = planners_numbers(case.scenario, timetable, case.numbering)
    if replaced := sum(numbers.get(name, name) != name for name in own):
        tell(f"Typed or imported train numbers that the scheme replaces: {replaced:,}.")
    return timetable.renamed(numbers, NameSource.AUTOMATIC)


def numbered(plan: "Evaluation", numbering: Numbering | None) -> "Evaluation":
    """A new plan with the scheme's numbers, if there is one. Pinned trips keep theirs."""
    if numbering is None:
        return plan
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    pinned = {trip.name: trip.name for trip in plan.timetable if trip.pinned}
    timetable = with_matching_units(plan.scenario, plan.timetable, numbering, pinned)
    return evaluate(plan.scenario, number_trains(plan.scenario, timetable, numbering))


def _flag(name: str) -> str:
    return f"--number-{name.replace('_', '-')}"
