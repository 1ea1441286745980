"""The `railplan-gui` command."""

import argparse
import sys
from collections.abc import Sequence
from contextlib import suppress

from engine.bundled import EXAMPLES
from engine.failures import ExitCode, run_guarded
from railplan_gui.system_libraries import missing_libraries_message


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="railplan-gui", description="Open Railplan's window.")
    parser.add_argument(
        "scenario",
        metavar="SCENARIO",
        nargs="?",
        help=f"a .railplan file, a workbook, a folder of CSVs, or one of {', '.join(EXAMPLES)}",
    )
    source = parser.parse_args(arguments).scenario
    return int(run_guarded(lambda: _open_window(source), _tell_failure))


def _open_window(source: str | None) -> int:
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return ExitCode.FAILED
    # Qt can be imported only once its libraries are known to be there.
    from railplan_gui.window.startup import run

    return run(source)


def _tell_failure(message: str) -> None:
    """In a box too, since whoever double-clicked the program sees no terminal."""
    print(message, file=sys.stderr)
    with suppress(Exception):  # Qt may be what failed.
        from PySide6.QtWidgets import QApplication

        from railplan_gui.appearance.messages import show_error

        _application = QApplication.instance() or QApplication(["railplan-gui"])
        if QApplication.platformName() != "offscreen":  # There, nobody could close the box.
            show_error(None, message)
