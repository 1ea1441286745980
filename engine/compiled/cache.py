"""Keeping kernels' machine code between runs.

numba's own cache raises an error on a damaged file, misses a change to a kernel that is called from
another file, and in a bundle is valid for one executable only. This one keeps each compiled kernel
in one file, named by its fingerprint and checked by a checksum, so there is no index to keep in
step between processes. Whatever goes wrong with a file, the kernel is simply compiled.
"""

import hashlib
import os
import pickle
import shutil
import time
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any

from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys
from numba.core.serialize import dumps
from numba.cpython import hashing  # noqa: F401
from platformdirs import user_cache_path

from engine.compiled.fingerprint import fingerprint

DAY_S = 24 * 3600
# An entry goes when it has been unused for this long. In a folder over the size it goes sooner,
# but never within a day of its use.
KEPT_UNUSED_S = 90 * DAY_S
FOLDER_BYTES = 200_000_000

_CHECKSUM_BYTES = hashlib.sha256().digest_size
_NAME_DIGITS = 32  # Of the fingerprint. Windows limits the length of a path.


class KernelCache(NullCache):
    """What numba asks for a kernel before compiling it, and gives the result to afterwards."""

    def __init__(self, kernel: Any) -> None:
        self._kernel = kernel

    def load_overload(self, argument_types: Any, context: Any) -> CompileResult | None:
        # numba's own cache loads the whole compiler here, and with it SciPy. Machine code needs
        # only the runtime, and the symbols that importing `hashing` defines.
        rtsys.initialize(context)
        with suppress(Exception):  # Unpickling can raise anything.
            path = self._path(argument_types, context.codegen())
            return CompileResult._rebuild(context, *pickle.loads(_read(path)))
        return None

    def save_overload(self, argument_types: Any, compiled: CompileResult) -> None:
        if compiled.library.has_dynamic_globals:  # It holds addresses in this process.
            return
        with suppress(OSError, RuntimeError):  # RuntimeError: the user has no home folder.
            path = self._path(argument_types, compiled.codegen)
            path.parent.mkdir(parents=True, exist_ok=True)
            _remove_old_entries(path.parent)
            _write(path, dumps(compiled._reduce()))

    def _path(self, argument_types: Any, codegen: Any) -> Path:
        digest = fingerprint(self._kernel, argument_types, codegen.magic_tuple())
        return cache_folder() / f"{self._kernel.__name__}-{digest[:_NAME_DIGITS]}"


def cache_folder() -> Path:
    """The folder of compiled kernels. It holds nothing else, so anything old in it may go."""
    if shared_with_others := os.environ.get("NUMBA_CACHE_DIR"):
        return Path(shared_with_others, "railplan-kernels")
    return user_cache_path("railplan", appauthor=False) / "kernels"


def _read(path: Path) -> bytes:
    stored = path.read_bytes()
    checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    if checksum != _checksum(path, content):  # Damaged machine code would crash the process.
        raise ValueError(f"{path} is damaged")
    with suppress(OSError):  # A read-only cache still serves.
        os.utime(path)  # The file's time is that of its last use.
    return content


def _write(path: Path, content: bytes) -> None:
    """Other processes see the whole file or none of it."""
    partial = path.with_name(f"{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(_checksum(path, content) + content)
        if path.is_dir():
            _remove(path)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _remove_old_entries(folder: Path) -> None:
    entries = {}
    for path in folder.iterdir():
        with suppress(OSError):  # Another process has just removed it.
            entries[path] = path.lstat()
    total_bytes = 0
    for path in sorted(entries, key=lambda path: entries[path].st_mtime, reverse=True):
        total_bytes += entries[path].st_size
        unused_s = time.time() - entries[path].st_mtime
        if unused_s > (DAY_S if total_bytes > FOLDER_BYTES else KEPT_UNUSED_S):
            _remove(path)


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
