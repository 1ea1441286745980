"""Writing a file so that the old one stays whole until the new one is complete."""

import errno
import os
import secrets
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from engine.errors import InputError, Problem
from engine.text import tr


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Gives an empty temporary file, which takes the place of `path` if the block ends well.

    Any failure of the file system, in the block or after it, is raised as an InputError.
    """
    with _temporary_beside(path) as (temporary, target):
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())  # Or a power cut could leave the new name on an empty file.
        with suppress(OSError):  # There may be no old file, and some drives know no permissions.
            shutil.copymode(target, temporary)
        temporary.replace(target)


def check_writable(path: str | Path) -> None:
    """Raise now the InputError that `replacing` would, as far as it can be foreseen."""
    with _temporary_beside(path):
        pass


def write_failure(path: str | Path, error: OSError) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        message = tr("There is not enough room on the disk. Free some, or save somewhere else.")
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        message = tr("Its folder does not exist.")
    elif isinstance(error, FileExistsError):
        message = tr("A folder cannot be made here: there is a file of this name.")
    elif isinstance(error, IsADirectoryError):
        message = tr("This is a folder or a device, not a file. Choose another name.")
    elif isinstance(error, PermissionError) or error.errno in (errno.EROFS, errno.EBUSY):
        message = tr(
            "It cannot be written: it is open in another program, or it or its folder is "
            "read-only. Close it there, or save somewhere else."
        )
    else:
        message = tr("It cannot be written: {reason}.", reason=error.strerror or error)
    return InputError(Problem(message, file=str(path)))


@contextmanager
def _temporary_beside(path: str | Path) -> Iterator[tuple[Path, Path]]:
    try:
        target = Path(os.path.realpath(path))  # A link stays a link to the new content.
        _check_replaceable(target)
        # Beside the target, because only a move within one drive is atomic.
        temporary = target.parent / f".railplan-{secrets.token_hex(6)}.tmp"
        temporary.touch(exist_ok=False)
        try:
            yield temporary, target
        finally:
            with suppress(OSError):
                temporary.unlink()
    except OSError as error:
        raise write_failure(path, error) from error


def _check_replaceable(target: Path) -> None:
    """Renaming would replace a read-only file or a device without complaint."""
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return
    if not stat.S_ISREG(mode):
        raise IsADirectoryError
    if not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
        raise PermissionError
    target.open("ab").close()  # Fails while Excel holds the file on Windows.
