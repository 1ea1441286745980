"""Compiling kernels with numba, and keeping the machine code between runs."""

import hashlib
import os
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

_ROOT = Path(__file__).parent.parent
_LEAN = {"_nrt": False, "fastmath": {"nsz", "arcp"}}
_PLAIN_PYTHON = ("engine.model", "engine.network", "engine.simulation.cost")
_ENGINE_IMPORT = re.compile(rb"^from (engine[\w.]*) import", re.MULTILINE)


def kernel(function: Function) -> Function:
    """Compile a function that releases the GIL, so that the window stays alive while it runs."""
    return _compile(function)


def lean_kernel(function: Function) -> Function:
    """A kernel that makes no arrays, and so can skip numba's costly reference counting."""
    return _compile(function, **_LEAN)


def subroutine(function: Function) -> Function:
    """A lean kernel that only other kernels call, which makes it far quicker to compile."""
    options = _LEAN | {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(error_model="numpy", **options)(function))


def inlined(function: Function) -> Function:
    """A small helper, copied into each kernel that calls it."""
    return cast(Function, numba.njit(inline="always", error_model="numpy")(function))


def _compile(function: Function, **options: Any) -> Function:
    options |= {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
    usual_folder = numba.config.CACHE_DIR
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("railplan", False) / "kernels")
    try:
        numba.config.CACHE_DIR = str(base / _fingerprint(function.__module__))
        return cast(Function, numba.njit(cache=True, **options)(function))
    except (OSError, RuntimeError):  # No source to key the cache by, or nowhere to write it.
        return cast(Function, numba.njit(**options)(function))
    finally:
        numba.config.CACHE_DIR = usual_folder


@cache
def _fingerprint(module: str) -> str:
    """Changes with a module or anything it imports: numba itself watches only the one file."""
    sources: dict[str, bytes] = {}
    pending = [module]
    while pending:
        name = pending.pop()
        path = _ROOT.joinpath(*name.split(".")).with_suffix(".py")
        if name not in sources and path.is_file():
            sources[name] = path.read_bytes()
            # These hold no kernels, and leaving them out spares needless compiling.
            imports = (found.decode() for found in _ENGINE_IMPORT.findall(sources[name]))
            pending += [other for other in imports if not other.startswith(_PLAIN_PYTHON)]
    return hashlib.sha256(b"".join(sources[name] for name in sorted(sources))).hexdigest()[:16]
