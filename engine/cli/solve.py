"""`railplan solve`: optimise a timetable and write it."""

import argparse
import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from engine.cli.arguments.files import add_plan_arguments, load_start, refuse_overwriting, same_file
from engine.cli.arguments.numbering import add_numbering_arguments, numbered, numbering_from
from engine.cli.arguments.scenario import add_scenario_arguments, add_search_arguments, case_from
from engine.cli.console import progress_bar, stop_on_interrupt, tell
from engine.cli.reports.plan import described_bands, print_bands, print_json, print_summary
from engine.errors import InputError
from engine.failures import ExitCode
from engine.formats.outputs import check_output, write_service_plan, write_timetable
from engine.formats.sources import load_service_plan
from engine.model.options import SearchOptions
from engine.model.project import Case
from engine.search.solution import Progress, Solution

if TYPE_CHECKING:
    from engine.improvement.outcome import Improvement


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
    check_output(args.out, case.scenario)
    _check_service_flags(args, case.options)
    _check_like_flags(args)
    numbering = numbering_from(args, case.numbering) or case.numbering
    solution, improvement = _search(args, case)
    solution = replace(solution, evaluation=numbered(solution.evaluation, numbering))
    written = _write_files(args, case, solution)
    if args.json:
        like = {"like": _described_improvement(improvement)} if improvement else {}
        print_json(solution.evaluation, _described_search(solution, case.options) | like)
    else:
        _print_outcome(solution, improvement, written, args.currency)
    return ExitCode.DONE


def _search(args: argparse.Namespace, case: Case) -> "tuple[Solution, Improvement | None]":
    start = load_start(args.like or args.start, args.pin, case.scenario)
    service = case.service
    if args.service:
        service = load_service_plan(args.service, case.scenario, notify=tell)
    with stop_on_interrupt() as should_stop, progress_bar("Optimising") as show:

        def report(step: Progress) -> None:
            show(step.fraction, f"best {step.best:,.0f}" if math.isfinite(step.best) else "")

        show(0.0, "preparing; the first run compiles for a minute or so")
        shared: dict[str, Any] = {
            "progress": report,
            "should_stop": should_stop,
            "service": service,
        }
        # These load numba, which is slow, so not before the input is known to be good.
        if args.like and start is not None:
            from engine.improvement.search import solve_like

            found = solve_like(
                case.scenario, start, case.options, fewest_km=args.fewest_km, **shared
            )
            return found.solution, found
        from engine.search.solver import solve

        return solve(case.scenario, case.options, start=start, **shared), None


def _write_files(args: argparse.Namespace, case: Case, solution: Solution) -> list[Path]:
    write_timetable(
        solution.evaluation,
        args.out,
        service=solution.service,
        currency=args.currency,
        name=case.name,
        edition=case.edition,
    )
    if args.service_out and solution.service:
        write_service_plan(solution.service, case.scenario, args.service_out)
        return [args.out, args.service_out]
    if args.service_out:
        tell(
            f"{args.service_out} is not written: today's timetable stays, and has no service plan."
        )
    return [args.out]


def _described_search(solution: Solution, options: SearchOptions) -> dict[str, object]:
    return {
        "lower_bound": solution.lower_bound,
        "gap": solution.gap,
        "full_length_lower_bound": solution.bounds.full_length if solution.bounds else None,
        "method": options.method,
        "seed": options.seed,
        "moves": solution.statistics.moves,
        "seconds": solution.statistics.seconds,
        "cancelled": solution.cancelled,
        "service": described_bands(solution.service),
    }


def _check_like_flags(args: argparse.Namespace) -> None:
    if args.fewest_km and not args.like:
        raise InputError("--fewest-km needs --like, the timetable whose waiting is to be kept to.")
    if args.like and args.start:
        raise InputError("Give --like or --start, not both. --pin keeps trips of either.")
    for flag, path in (("--out", args.out), ("--service-out", args.service_out)):
        if path:
            refuse_overwriting(flag, path, {"--like": args.like})


def _described_improvement(improvement: "Improvement") -> dict[str, object]:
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
    solution: Solution, improvement: "Improvement | None", written: list[Path], currency: str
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
