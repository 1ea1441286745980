"""SCENARIO, and the flags that override its parameters and its search options."""

import argparse
from dataclasses import replace

from engine.bundled import EXAMPLES
from engine.cli.arguments.values import SETTINGS, assignment, help_of, value_of
from engine.cli.console import tell
from engine.edits.line.layout import line_ends
from engine.errors import InputError
from engine.formats.imports.names import StationNames
from engine.formats.imports.service.routes import calls_in
from engine.formats.sources import load_project
from engine.formats.tables.reading import Reading
from engine.model.fields import fields_of
from engine.model.parameters import Parameters
from engine.model.project import Case
from engine.model.scenario import Scenario

_SEARCH_FLAGS = {
    "method": "{anneal,paper}",
    "seed": "N",
    "headways": "{free,regular,pattern}",
    "bands": "N",
    "headway_step": "S",
    "max_routes": "N",
    "moves": "N",
    "seconds": "S",
    "epsilon": "P",
    "start_temperature": "T",
    "end_temperature": "T",
    "cooling": "SHARE",
    "moves_per_level": "N",
}


def add_scenario_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "scenario",
        metavar="SCENARIO",
        help=f"a folder of CSVs, a workbook, a .railplan file, or one of {', '.join(EXAMPLES)}",
    )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="override a parameter, as in --set fleet_limit=30; may be repeated",
    )
    parser.add_argument(
        "--currency",
        metavar="LABEL",
        help="shown with costs, such as EUR; by default the project's",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def add_search_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("search")
    for name, metavar in _SEARCH_FLAGS.items():
        group.add_argument(
            f"--{name.replace('_', '-')}", metavar=metavar, help=help_of(SETTINGS[name])
        )
    group.add_argument("--short-turns", action="store_true", help=help_of(SETTINGS["short_turns"]))
    group.add_argument(
        "--route",
        nargs=2,
        action="append",
        metavar="STATION",
        help="Allow short trips only between these two stations; may be repeated.",
    )
    group.add_argument("--express", action="store_true", help=help_of(SETTINGS["express"]))
    group.add_argument(
        "--calls",
        metavar='"A;B;C"',
        help="The stations at which expresses call, or non-stop. It implies --express, which "
        "alone lets the optimiser choose them.",
    )


def case_from(args: argparse.Namespace) -> Case:
    """The scenario and search options, with what the command line overrides.

    It also settles `args.currency`, which is the project's unless it was given.
    """
    texts = dict(assignment(text) for text in args.set)
    texts |= {name: text for name in _SEARCH_FLAGS if (text := vars(args).get(name)) is not None}
    values = {name: value_of(name, text) for name, text in texts.items()}
    if "moves" in values and "seconds" in values:
        raise InputError("Give either --moves or --seconds, not both.")
    if "moves" in values:
        values["seconds"] = None
    if getattr(args, "route", None):
        values |= {"short_turns": True, "routes": args.route}
    values |= {name: True for name in ("short_turns", "express") if getattr(args, name, False)}
    parameters = {name: values.pop(name) for name in fields_of(Parameters) if name in values}
    project = load_project(args.scenario, notify=tell)
    if args.currency is not None:
        project = replace(project, currency=args.currency)
    case, args.currency = project.case, project.currency
    scenario = case.scenario.with_parameters(**parameters)
    if getattr(args, "calls", None) is not None:
        values |= {"express": True, "calls": _calls(args.calls, scenario)}
    return replace(case, scenario=scenario, options=replace(case.options, **values))


def _calls(text: str, scenario: Scenario) -> tuple[str, ...]:
    try:
        calls = calls_in(StationNames(Reading(scenario=scenario)), text)
    except InputError as error:
        raise InputError(f"--calls: {error}") from None
    if calls is None:
        raise InputError('--calls needs the stations at which expresses call, as in "A;B;C".')
    # No calls at all would leave the choice to the optimiser.
    return calls or tuple(scenario.names[k] for k in line_ends(scenario))
