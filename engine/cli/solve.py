"""`railplan solve`: optimise a timetable and write it."""

import argparse
import math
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
from engine.cli.plan_files import add_plan_arguments, refuse_overwriting, same_file, start_from
from engine.cli.report import described_bands, print_bands, print_json, print_summary
from engine.errors import InputError
from engine.formats.outputs import check_output, write_service_plan, write_timetable
from engine.formats.sources import load_service_plan
from engine.model.options import SearchOptions
from engine.search.solution import Progress, Solution


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("solve", help="optimise a timetable with its train duties")
    add_scenario_arguments(parser)
    add_plan_arguments(parser, start="a timetable to start from")
    parser.add_argument(
        "--service",
        type=Path,
        metavar="FILE",
        help="with --headways pattern: a service plan to start from, whose locked bands are kept",
    )
    parser.add_argument(
        "--service-out",
        type=Path,
        metavar="FILE",
        help="with --headways pattern: also write the service plan, as .csv or .xlsx",
    )
    add_search_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    case = case_from(args)
    check_output(args.out, case.scenario)
    _check_service_flags(args, case.options)
    start, service = start_from(args, case.scenario), case.service
    if args.service:
        service = load_service_plan(args.service, case.scenario, notify=tell)
    with stop_on_interrupt() as should_stop, progress_bar("Optimising") as show:

        def report(step: Progress) -> None:
            show(step.fraction, f"best {step.best:,.0f}" if math.isfinite(step.best) else "")

        show(0.0, "preparing; the first run compiles for a minute or so")
        from engine.search.solver import solve  # Loading numba is slow, so not before it is needed.

        solution = solve(
            case.scenario,
            case.options,
            start=start,
            progress=report,
            should_stop=should_stop,
            service=service,
        )
    write_timetable(solution.evaluation, args.out, service=solution.service, currency=args.currency)
    if args.service_out and solution.service:
        write_service_plan(solution.service, case.scenario, args.service_out)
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
                "service": described_bands(solution.service),
            },
        )
    else:
        _print_outcome(
            solution, [path for path in (args.out, args.service_out) if path], args.currency
        )
    return 0


def _check_service_flags(args: argparse.Namespace, options: SearchOptions) -> None:
    if options.headways != "pattern" or options.method == "paper":
        need = "--method anneal" if options.headways == "pattern" else "--headways pattern"
        for name in ("service", "service_out", "bands", "headway_step", "max_routes"):
            if getattr(args, name) is not None:
                flag = f"--{name.replace('_', '-')}"
                raise InputError(f"{flag} is for a service plan, and needs {need}.")
    if args.service and not same_file(args.service, args.scenario):
        refuse_overwriting("--out", args.out, {"--service": args.service})
    if args.service_out:
        check_output(args.service_out)
        others = {"--out": args.out, "SCENARIO": args.scenario, "--start": args.start}
        refuse_overwriting("--service-out", args.service_out, others)


def _print_outcome(solution: Solution, written: list[Path], currency: str) -> None:
    plan, bounds = solution.evaluation, solution.bounds
    print_summary(plan, currency)
    if solution.service:
        print_bands(solution.service)
    if bounds:
        print((solution.service and bounds.regularity_sentence(plan)) or bounds.sentence(plan))
    else:
        print("No gap is given: the proof does not cover the rules of this scenario.")
    counts, files = solution.statistics, " and ".join(map(str, written))
    ending = "Stopped after" if solution.cancelled else "Tried"
    print(f"{ending} {counts.moves:,} moves in {counts.seconds:.1f} s. Wrote {files}.")
