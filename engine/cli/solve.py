"""`railplan solve`: optimise a timetable and write it."""

import argparse
import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from engine.cli.arguments.files import add_plan_arguments, refuse_overwriting, same_file, start_from
from engine.cli.arguments.numbering import add_numbering_arguments, numbered, numbering_from
from engine.cli.arguments.scenario import add_scenario_arguments, add_search_arguments, case_from
from engine.cli.console import progress_bar, stop_on_interrupt, tell
from engine.cli.reports.plan import described_bands, print_bands, print_json, print_summary
from engine.errors import InputError
from engine.failures import ExitCode
from engine.formats.outputs import check_output, write_service_plan, write_timetable
from engine.formats.sources import load_service_plan
from engine.improvement.outcome import Improvement
from engine.model.options import SearchOptions
from engine.search.solution import Progress, Solution


def add_arguments(parser: argparse.ArgumentParser) -> None:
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
    parser.add_argument(
        "--like",
        type=Path,
        metavar="TIMETABLE",
        help="improve on this timetable: keep its first and last trains, and use no more units "
        "and no more train-km",
    )
    parser.add_argument(
        "--fewest-km",
        action="store_true",
        help="with --like: the fewest train-km with no more waiting and nobody more left behind",
    )
    add_search_arguments(parser)
    add_numbering_arguments(parser)


def run(args: argparse.Namespace) -> int:
    case = case_from(args)
    numbering = numbering_from(args, case.numbering) or case.numbering
    check_output(args.out, case.scenario)
    _check_service_flags(args, case.options)
    _check_like_flags(args)
    given = start_from(
        argparse.Namespace(start=args.like or args.start, pin=args.pin), case.scenario
    )
    service, improvement = case.service, None
    if args.service:
        service = load_service_plan(args.service, case.scenario, notify=tell)
    with stop_on_interrupt() as should_stop, progress_bar("Optimising") as show:

        def report(step: Progress) -> None:
            show(step.fraction, f"best {step.best:,.0f}" if math.isfinite(step.best) else "")

        show(0.0, "preparing; the first run compiles for a minute or so")
        # Loading numba is slow, so not before it is needed.
        from engine.search.solver import solve

        shared: dict[str, Any] = {
            "progress": report,
            "should_stop": should_stop,
            "service": service,
        }
        if args.like and given is not None:
            from engine.improvement.search import solve_like  # It loads SciPy as well.

            improvement = solve_like(
                case.scenario, given, case.options, fewest_km=args.fewest_km, **shared
            )
            solution = improvement.solution
        else:
            solution = solve(case.scenario, case.options, start=given, **shared)
    solution = replace(solution, evaluation=numbered(solution.evaluation, numbering))
    write_timetable(solution.evaluation, args.out, service=solution.service, currency=args.currency)
    if args.service_out and solution.service:
        write_service_plan(solution.service, case.scenario, args.service_out)
    elif args.service_out:
        tell(
            f"{args.service_out} is not written: today's timetable stays, and has no service plan."
        )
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
            }
            | ({"like": _described(improvement)} if improvement else {}),
        )
    else:
        written = [args.out, *[args.service_out] * bool(args.service_out and solution.service)]
        _print_outcome(solution, improvement, written, args.currency)
    return ExitCode.DONE


def _check_like_flags(args: argparse.Namespace) -> None:
    if args.fewest_km and not args.like:
        raise InputError("--fewest-km needs --like, the timetable whose waiting is to be kept to.")
    if args.like and args.start:
        raise InputError("Give --like or --start, not both. --pin keeps trips of either.")
    for flag, path in (("--out", args.out), ("--service-out", args.service_out)):
        if path:
            refuse_overwriting(flag, path, {"--like": args.like})


def _described(improvement: Improvement) -> dict[str, object]:
    today, limited = improvement.today, improvement.solution.evaluation.scenario
    return {
        "new": improvement.new,
        "today": asdict(today.figures) | {"conflicts": today.conflict_counts},
        "fleet_limit": limited.parameters.fleet_limit,
        "train_km_limit": limited.parameters.train_km_limit,
        "first_last": [asdict(row) for row in limited.first_last],
        "notes": improvement.notes,
    }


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


def _print_outcome(
    solution: Solution, improvement: Improvement | None, written: list[Path], currency: str
) -> None:
    plan, bounds = solution.evaluation, solution.bounds
    print_summary(plan, currency)
    if solution.service:
        print_bands(solution.service)
    if improvement:
        print(improvement.sentence, *improvement.notes, sep="\n")
    elif bounds:
        print((solution.service and bounds.regularity_sentence(plan)) or bounds.sentence(plan))
    else:
        print("No gap is given: the proof does not cover the rules of this scenario.")
    counts, files = solution.statistics, " and ".join(map(str, written))
    ending = "Stopped after" if solution.cancelled else "Tried"
    print(f"{ending} {counts.moves:,} moves in {counts.seconds:.1f} s. Wrote {files}.")
