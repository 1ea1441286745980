"""The `railplan-gui` command."""

import argparse
import sys
from collections.abc import Sequence

from engine.bundled import EXAMPLES
from railplan_gui.system_libraries import missing_libraries_message


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="railplan-gui", description="Open Railplan's window.")
    parser.add_argument(
        "scenario",
        metavar="SCENARIO",
        nargs="?",
        help=f"a .railplan file, a workbook, a folder of CSVs, or {' or '.join(EXAMPLES)}",
    )
    source = parser.parse_args(arguments).scenario
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return 1
    from railplan_gui.window.startup import (
        run,  # Qt can be imported only once its libraries are there.
    )

    return run(source)
