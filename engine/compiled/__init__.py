"""The decorators that compile kernels with numba. No other package imports numba."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from engine.compiled.cache import KernelCache
from engine.compiled.collector import collect_rarely_while_compiling

Function = TypeVar("Function", bound=Callable[..., Any])

# No reference counting; the sign of zero may be ignored, and a division made a multiplication.
_LEAN = {"_nrt": False, "fastmath": {"nsz", "arcp"}}

collect_rarely_while_compiling()


def kernel(function: Function) -> Function:
    """Compile a function that releases the GIL, so that the window stays alive while it runs."""
    return _compile_and_cache(function)


def lean_kernel(function: Function) -> Function:
    """A kernel that makes no arrays, and so can skip numba's costly reference counting."""
    return _compile_and_cache(function, **_LEAN)


def subroutine(function: Function) -> Function:
    """A lean kernel that only other kernels call, which makes it far quicker to compile."""
    options = _LEAN | {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(error_model="numpy", **options)(function))


def inlined(function: Function) -> Function:
    """A small helper, copied into each kernel that calls it."""
    return cast(Function, numba.njit(inline="always", error_model="numpy")(function))


def _compile_and_cache(function: Function, **options: Any) -> Function:
    options |= {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
    dispatcher = numba.njit(**options)(function)
    dispatcher._cache = KernelCache(dispatcher)  # Where `cache=True` would put numba's own.
    return cast(Function, dispatcher)
