"""`railplan stress`: run a timetable with delays, or on many days."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from engine.cli.arguments.files import refuse_overwriting
from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.arguments.values import SETTINGS, assignment, help_of, setting_named, value_of
from engine.cli.console import progress_bar, stop_on_interrupt, tell
from engine.cli.reports.stress import print_stress, print_stress_json
from engine.errors import InputError
from engine.failures import ExitCode
from engine.formats.imports.names import StationNames
from engine.formats.observed_days import load_days
from engine.formats.outputs import check_output, write_timetable
from engine.formats.sources import load_timetable
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.model.fields import Field, fields_of
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.stress import Delay, StressOptions

_RATES = fields_of(StressOptions)
_SECONDS = Field("SECONDS", "", "whole", high=LATEST_TIME)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = (
        "With --delay or --demand and no --days, nothing is random. The rates of random days are "
        f"assumptions until you --set them: {', '.join(_RATES)}."
    )
    add_scenario_arguments(parser)
    parser.add_argument(
        "timetable", metavar="TIMETABLE", type=Path, help="a CSV, a workbook or a .railplan file"
    )
    parser.add_argument(
        "--delay",
        nargs=3,
        action="append",
        default=[],
        metavar=("TRIP", "STATION", "SECONDS"),
        help="hold back this departure from its planned time; may be repeated",
    )
    parser.add_argument(
        "--demand",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="observed demand to run on, in place of the scenario's; may be repeated",
    )
    parser.add_argument("--days", metavar="N", help="run so many random days")
    parser.add_argument("--seed", metavar="N", help=help_of(_RATES["seed"]))
    parser.add_argument(
        "--out",
        type=Path,
        metavar="AS_RUN.csv",
        help="write the trains as they ran; of several days, on the one with most delay",
    )


def run(args: argparse.Namespace) -> int:
    rates = _take_rates(args)
    case = case_from(args)
    scenario, options = case.scenario, replace(case.stress, **rates)
    if args.out:
        _check_out(args, scenario)
    timetable = load_timetable(args.timetable, scenario, notify=tell)
    delays = [_delay(scenario, *given) for given in args.delay]
    demands = {
        day.name: day.demand for day in load_days(args.demand, scenario, tell, ReadMonitor())
    }
    is_random = "days" in rates or not (delays or demands)
    if demands:
        options = replace(options, observed_days=True)
    elif is_random:
        demands = {day.name: day.demand for day in case.days}
    if rates and not is_random:
        tell(f"Nothing is random without --days, so this has no effect: {', '.join(rates)}.")
    # Loading numba is slow, so not before it is needed.
    from engine.evaluation import evaluate
    from engine.stress.days import stress_test
    from engine.stress.knock_on import trace
    from engine.stress.late_running import LateRunning

    with stop_on_interrupt() as should_stop, progress_bar("Running") as show:
        result = stress_test(
            scenario,
            timetable,
            options if is_random else None,
            delays=delays,
            demands=demands,
            progress=show,
            should_stop=should_stop,
        )
    if args.out:
        write_timetable(evaluate(scenario, result.as_run), args.out, currency=args.currency)
    plan = evaluate(scenario, timetable)
    knock_on = None if is_random or demands else trace(LateRunning(plan), delays)
    if args.json:
        print_stress_json(plan, result, knock_on)
        return ExitCode.DONE
    print_stress(result, knock_on)
    if args.out:
        which = ", the day with most delay" if len(result.days) > 1 else ""
        print(f"Wrote {args.out}{which}.")
    return ExitCode.DONE


def _check_out(args: argparse.Namespace, scenario: Scenario) -> None:
    read = {"SCENARIO": args.scenario, "TIMETABLE": args.timetable}
    refuse_overwriting("--out", args.out, read | {f"--demand {f}": f for f in args.demand})
    check_output(args.out, scenario)


def _take_rates(args: argparse.Namespace) -> dict[str, Any]:
    """Take the stress test's options out of `args`, and leave those that are for the scenario."""
    texts = dict(map(assignment, args.set))
    for name in texts:
        setting_named(name, SETTINGS | _RATES)
    args.set = [f"{name}={text}" for name, text in texts.items() if name not in _RATES]
    texts |= {name: text for name in ("days", "seed") if (text := vars(args).pop(name)) is not None}
    return {name: value_of(name, text, _RATES) for name, text in texts.items() if name in _RATES}


def _delay(scenario: Scenario, trip: str, station: str, seconds: str) -> Delay:
    try:
        name = StationNames(Reading(scenario=scenario)).station(station)
        return Delay(trip, name, _SECONDS.parse(seconds))
    except InputError as error:
        raise InputError(f"--delay: {error}") from None
