"""The flags that choose what goes into a PDF."""

import argparse
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.formats.imports.names import StationNames
from engine.formats.printed.printout import PAPER_SIZES, PARTS, Printout
from engine.formats.tables.reading import Reading
from engine.model.project import Case

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def add_printing_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("PDF")
    group.add_argument(
        "--print",
        metavar="PARTS",
        type=_parts,
        help=f"some of {','.join(PARTS)}; by default all, or with --station only posters",
    )
    group.add_argument(
        "--station",
        action="append",
        metavar="NAME",
        help="make posters only for this station; may be repeated",
    )
    group.add_argument("--paper", choices=PAPER_SIZES, type=str.upper, help="by default A4")


def printout_from(args: argparse.Namespace, case: Case, evaluation: "Evaluation") -> Printout:
    parts = args.print or (["posters"] if args.station else PARTS)
    if args.station and "posters" not in parts:
        raise InputError("--station chooses posters, so --print must have posters too.")
    names = StationNames(Reading(scenario=case.scenario))
    try:
        stations = [names.station(name) for name in args.station or ()]
    except InputError as error:
        raise InputError(f"--station: {error}") from None
    return Printout(
        evaluation=evaluation,
        name=case.name,
        edition=case.edition,
        parts=parts,
        stations=stations,
        paper=args.paper or Printout.paper,
    )


def _parts(text: str) -> list[str]:
    parts = [part.strip() for part in text.lower().split(",")]
    if unknown := [part for part in parts if part not in PARTS]:
        raise argparse.ArgumentTypeError(f"“{unknown[0]}” is not one of {', '.join(PARTS)}")
    return parts
