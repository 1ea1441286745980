"""The command's entry point and exit codes."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence

from engine import __version__
from engine.cli import build, check, compare, export, import_, solve, stress, sweep
from engine.cli.report import described_refusal
from engine.errors import NoPlanError, RailplanError

_NO_PLAN, _BAD_INPUT, _INTERRUPTED, _PIPE_CLOSED = 1, 2, 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A console may lack a station's characters.
            stream.reconfigure(errors="backslashreplace")
    args = _parser().parse_args(arguments)
    try:
        return int(args.run(args))
    except RailplanError as error:
        print(f"railplan: {error}", file=sys.stderr)
        if getattr(args, "json", False):
            print(json.dumps(described_refusal(error)))
        return _NO_PLAN if isinstance(error, NoPlanError) else _BAD_INPUT
    except BrokenPipeError:  # Whoever was reading, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="railplan",
        description="Plan a metro line's day: timetable and train duties, optimised together.",
        epilog="Exit codes: 0 done, 1 conflicts or no feasible plan, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"railplan {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (solve, build, check, compare, stress, sweep, import_, export):
        command.add_parser(commands)
    return parser
