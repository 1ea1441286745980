"""`railplan solve`: optimise a timetable and write it."""

import argparse
import math
from dataclasses import replace
from pathlib import Path
from typing import Any

from engine.cli.common import (
    add_scenario_arguments,
    add_search_arguments,
    case_from,
    progress_bar,
    stop_on_interrupt,
    tell,
)
from engine.cli.report import print_json, print_summary
from engine.errors import InputError
from engine.formats.outputs import check_output, write_timetable
from engine.formats.sources import load_timetable
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.search.solution import Progress, Solution


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("solve", help="optimise a timetable with its train duties")
    add_scenario_arguments(parser)
    parser.add_argument(
        "--out", required=True, type=Path, metavar="FILE", help="the timetable: .csv or .xlsx"
    )
    parser.add_argument("--start", type=Path, metavar="TIMETABLE", help="a timetable to start from")
    parser.add_argument(
        "--pin",
        action="append",
        default=[],
        metavar="TRIP",
        help="keep this trip of --start exactly; may be repeated",
    )
    add_search_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    case = case_from(args)
    check_output(args.out, case.scenario)
    start = _warm_start(args, case.scenario)
    with stop_on_interrupt() as should_stop, progress_bar("Optimising") as show:

        def report(step: Progress) -> None:
            show(step.fraction, f"best {step.best:,.0f}" if math.isfinite(step.best) else "")

        show(0.0, "preparing; the first run compiles for a minute or so")
        from engine.search.solver import solve  # Loading numba is slow, so not before it is needed.

        solution = solve(
            case.scenario, case.options, start=start, progress=report, should_stop=should_stop
        )
    write_timetable(solution.evaluation, args.out)
    if args.json:
        print_json(
            solution.evaluation,
            {
                "lower_bound": solution.lower_bound,
                "gap": solution.gap,
                "full_length_lower_bound": solution.bounds.full_length if solution.bounds else None,
                "method": case.options.method,
                "seed": case.options.seed,
                "moves": solution.statistics.moves,
                "seconds": solution.statistics.seconds,
                "cancelled": solution.cancelled,
            },
        )
    else:
        _print_outcome(solution, args.out)
    return 0


def _warm_start(args: argparse.Namespace, scenario: Scenario) -> Timetable | None:
    if args.start is None:
        if args.pin:
            raise InputError("--pin needs --start, the timetable that holds the trip.")
        return None
    timetable = load_timetable(args.start, scenario, notify=tell)
    if unknown := [name for name in args.pin if name not in timetable.index]:
        raise InputError(f"{args.start} has no trip {', '.join(unknown)} to pin.")
    return timetable.with_trips(replace(timetable.trip(name), pinned=True) for name in args.pin)


def _print_outcome(solution: Solution, path: Path) -> None:
    print_summary(solution.evaluation)
    if solution.bounds:
        print(solution.bounds.sentence(solution.evaluation))
    else:
        print("No gap is given: the proof does not cover the rules of this scenario.")
    counts = solution.statistics
    ending = "Stopped after" if solution.cancelled else "Tried"
    print(f"{ending} {counts.moves:,} moves in {counts.seconds:.1f} s. Wrote {path}.")
