"""The command's entry point. It imports only the command that is asked for."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from engine import __version__
from engine.failures import ExitCode, run_guarded

# Each command's module, which has `add_arguments(parser)` and `run(args)`, and its line of help.
_COMMANDS = {
    "solve": ("solve", "optimise a timetable with its train duties"),
    "build": ("build", "build the day's timetable from a service plan"),
    "check": ("check", "price a timetable and list its conflicts"),
    "compare": ("compare", "report what changes between two timetables"),
    "stress": ("stress", "run a timetable with delays, or on many days"),
    "sweep": ("sweep", "solve for a range of values of one parameter"),
    "import": ("importing.command", "turn an operator's files into clean CSVs"),
    "export": ("export", "write a timetable for print, Excel or journey planners"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A console may lack a station's characters.
            stream.reconfigure(errors="backslashreplace")

    def tell_failure(message: str) -> None:
        print(f"railplan: {message}", file=sys.stderr)
        if "--json" in words:
            print(json.dumps({"error": message}))

    try:
        return int(run_guarded(lambda: _run_and_flush(words), tell_failure))
    finally:
        _drop_unwritable_output()


def _run_and_flush(words: list[str]) -> int:
    try:
        code = _run(_parser(words).parse_args(words))
        print(end="", flush=True)  # Output that cannot be written must not pass for success.
    except BrokenPipeError:  # Whoever was reading, such as `head`, has seen enough.
        return ExitCode.PIPE_CLOSED
    return code


def _run(args: argparse.Namespace) -> int:
    from engine.errors import NoPlanError, RailplanError

    try:
        return args.run(args)
    except RailplanError as error:
        print(f"railplan: {error}", file=sys.stderr)
        if getattr(args, "json", False):
            from engine.cli.reports.plan import described_refusal

            print(json.dumps(described_refusal(error)))
        return ExitCode.CONFLICTS if isinstance(error, NoPlanError) else ExitCode.BAD_INPUT


def _parser(words: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="railplan",
        description="Plan a metro line's day: timetable and train duties, optimised together.",
        epilog="Exit codes: 0 done, 1 conflicts or no feasible plan, 2 bad input, "
        "3 an unexpected error.",
    )
    parser.add_argument("--version", action="version", version=f"railplan {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    chosen = next((word for word in words if not word.startswith("-")), None)
    for name, (module_name, summary) in _COMMANDS.items():
        command = commands.add_parser(name, help=summary)
        if name == chosen:
            module = import_module(f"engine.cli.{module_name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _drop_unwritable_output() -> None:
    """Python would try again as it exits, complain, and change the exit code."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
