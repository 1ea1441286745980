"""Exit codes, and what a program says and saves when it meets an error that nobody expected.

Only the standard library is imported up front, as a failed import is one such error.
"""

import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from enum import IntEnum
from pathlib import Path

from engine import __version__

_REPORTS_KEPT = 20


class ExitCode(IntEnum):
    DONE = 0
    CONFLICTS = 1  # Or no plan. Python's own code for an uncaught error is 1 too.
    BAD_INPUT = 2
    FAILED = 3  # Through no fault of the input.
    INTERRUPTED = 130  # This and the next are what a shell gives for SIGINT and SIGPIPE.
    PIPE_CLOSED = 141


def run_guarded(program: Callable[[], int], tell: Callable[[str], object]) -> int:
    """The program's exit code, or FAILED after an unexpected error on any of its threads.

    `tell` is given the message for the user.
    """
    errors: list[BaseException] = []
    usual_hook = threading.excepthook
    threading.excepthook = lambda raised: errors.append(raised.exc_value or raised.exc_type())
    try:
        code = program()
    except KeyboardInterrupt:
        return ExitCode.INTERRUPTED
    except SystemExit:
        raise
    except BaseException as error:  # noqa: BLE001 - a panic in a Rust library is no Exception
        errors.append(error)
    finally:
        threading.excepthook = usual_hook
    if not errors:
        return code
    with suppress(OSError):  # The output may be what failed.
        tell(_message_for(errors[0]))
    return ExitCode.FAILED


def save_report(error: BaseException) -> Path | None:
    """Write the error's details to a new file. None if no folder takes it."""
    import tempfile

    prefix = time.strftime("railplan-error-%Y%m%d-%H%M%S-")
    for find_folder in (report_folder, tempfile.gettempdir):
        with suppress(OSError, ImportError, RuntimeError):  # RuntimeError: no home folder.
            folder = Path(find_folder())
            folder.mkdir(parents=True, exist_ok=True)
            handle, path = tempfile.mkstemp(".txt", prefix, folder)
            with os.fdopen(handle, "w", encoding="utf-8", errors="backslashreplace") as file:
                file.write(_report_on(error))
            with suppress(OSError):
                others = sorted({*folder.glob("railplan-error-*.txt")} - {Path(path)}, reverse=True)
                for old in others[_REPORTS_KEPT - 1 :]:
                    old.unlink()
            return Path(path)
    return None


def report_folder() -> Path:
    from platformdirs import user_log_path

    return user_log_path("railplan", appauthor=False)


def _report_on(error: BaseException) -> str:
    import platform
    import traceback

    versions = f"Railplan {__version__}, Python {platform.python_version()}, {platform.platform()}"
    return f"{versions}\n{' '.join(sys.argv)}\n\n{''.join(traceback.format_exception(error))}"


def _message_for(error: BaseException) -> str:
    """It is not translated, since the translations may be what failed to load."""
    first_line = str(error).strip().partition("\n")[0]
    cause = f"{type(error).__name__}: {first_line}".removesuffix(": ")
    if isinstance(error, MemoryError):
        message = "The computer ran out of memory."
    elif isinstance(error, ImportError):
        message = f"A part of Railplan cannot be loaded ({cause}). Install Railplan again."
    else:
        message = f"Something went wrong that Railplan did not expect ({cause})."
    if path := save_report(error):
        return f"{message}\nThe details are saved in {path}"
    return f"{message}\nThe details could not be saved, so here they are.\n{_report_on(error)}"
