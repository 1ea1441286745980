"""`railplan sweep`: solve for a range of values of one parameter, and tabulate the plans."""

import argparse
import csv
import json
import math
from decimal import Decimal
from pathlib import Path

from engine.cli.arguments.scenario import add_scenario_arguments, add_search_arguments, case_from
from engine.cli.arguments.values import setting_named, value_of
from engine.cli.console import progress_bar, stop_on_interrupt
from engine.cli.reports.table import print_table
from engine.errors import InputError
from engine.failures import ExitCode
from engine.formats.atomic import replacing
from engine.formats.outputs import check_output
from engine.model.fields import Field
from engine.search.sweep import MAX_VALUES, SWEEPABLE, SweepPoint, columns_of, sweep, table
from engine.stress.wording import basis_of
from engine.wording.figures import COSTS, with_unit


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    parser.add_argument(
        "--vary",
        required=True,
        metavar="NAME=VALUES",
        help="a list or FROM:TO:STEP, as in fleet_limit=30,35,unlimited or epsilon=0.1:0.9:0.1",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="also write the table as .csv")
    add_search_arguments(parser)


def run(args: argparse.Namespace) -> int:
    name, _, text = args.vary.partition("=")
    field = setting_named(name, SWEEPABLE)
    values, case = _values(name, text), case_from(args)
    if args.out:
        if args.out.suffix.lower() != ".csv":
            raise InputError(f"{args.out}: a study's table is written as .csv.")
        check_output(args.out)
    with stop_on_interrupt() as should_stop, progress_bar("Studying") as show:
        points = sweep(
            case.scenario,
            case.options,
            name,
            values,
            progress=show,
            should_stop=should_stop,
            service=case.service,
            stress=case.stress,
            days=case.days,
        )
    if args.out:
        with replacing(args.out) as path, path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, [*columns_of(points), "refusal"])
            writer.writeheader()
            writer.writerows(_rows(points))
    if args.json:
        print(json.dumps({"parameter": name, "points": _rows(points)}, indent=1))
    else:
        _print_study(name, field, points, args.currency)
    return ExitCode.DONE if any(point.solution for point in points) else ExitCode.CONFLICTS


def _values(name: str, text: str) -> list[float]:
    if ":" not in text:
        parts = text.split(",")
        if not all(part.strip() for part in parts):
            raise InputError(f"--vary {name}={text}: a value is missing. Write NAME=1,2,3.")
        return [value_of(name, part) for part in parts]
    try:
        low, high, step = map(_decimal, text.split(":"))
        count = min(math.floor((high - low) / step) + 1, MAX_VALUES + 1)
    except (ArithmeticError, ValueError):
        raise InputError(f"“{text}” is not a range FROM:TO:STEP, such as 0.1:0.9:0.1.") from None
    return [value_of(name, str(low + i * step)) for i in range(count)]


def _decimal(text: str) -> Decimal:
    return Decimal(text.strip().removesuffix("%")) / (100 if "%" in text else 1)


def _rows(points: tuple[SweepPoint, ...]) -> list[dict[str, object]]:
    return [
        {**row, "value": "unlimited" if p.value == math.inf else p.value, "refusal": p.refusal}
        for p, row in zip(points, table(points), strict=True)
    ]


def _print_study(name: str, field: Field, points: tuple[SweepPoint, ...], currency: str) -> None:
    """A column for each value: there are more figures than values."""
    rows, lines = table(points), [[name, *(field.format(point.value) for point in points)]]
    for key, label in columns_of(points).items():
        if key != "value":
            places = 2 if key in ("mean_wait_min", "seconds") or key.endswith("percent") else 0
            cells = ("-" if row[key] is None else f"{row[key]:,.{places}f}" for row in rows)
            lines.append([with_unit(label, currency if key in COSTS else ""), *cells])
    print_table(lines)
    if tested := next((point.stress for point in points if point.stress), None):
        print(basis_of(tested))
    for point in points:
        if point.refusal:
            print(f"{name}={field.format(point.value)}: {point.refusal}")
