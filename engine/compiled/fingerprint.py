"""A digest of all that a kernel's machine code depends on.

It follows the names in the kernel's bytecode to the kernels and constants that they stand for, as
numba does. Paths, file times, comments and the code around a kernel have no part in it.
"""

import hashlib
import os
import sys
from collections.abc import Mapping
from enum import EnumMeta
from types import CodeType, ModuleType
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.extending import is_jitted


def fingerprint(kernel: Any, argument_types: Any, processor: tuple[str, ...]) -> str:
    """The digest, in hexadecimal, of a kernel as compiled for these arguments and processor."""
    tools = (sys.version_info[:3], numba.__version__, llvmlite.__version__, np.__version__)
    settings = {name: value for name, value in os.environ.items() if name.startswith("NUMBA_")}
    settings.pop("NUMBA_CACHE_DIR", None)
    description = _described((kernel, argument_types, processor, tools, settings), seen=set())
    return hashlib.sha256(repr(description).encode()).hexdigest()


def _described(value: Any, seen: set[Any]) -> object:
    """Plain data whose `repr` is the same in every process, and changes whenever `value` does.

    `seen` holds the kernels described so far. Any further use of one gives only its name.
    """
    if is_jitted(value):
        return _described_kernel(value, seen)
    if isinstance(value, numba.types.Type):  # Its name would leave out a named tuple's fields.
        return type(value).__name__, _described(value.key, seen)
    if isinstance(value, tuple | list):
        return _described(type(value), seen), [_described(item, seen) for item in value]
    if isinstance(value, set | frozenset):
        return sorted(repr(_described(item, seen)) for item in value)
    if isinstance(value, Mapping):
        return [(repr(key), _described(value[key], seen)) for key in sorted(value, key=repr)]
    if isinstance(value, np.ndarray):  # Its `repr` would round and abridge it.
        return repr(value.dtype), value.shape, value.strides, value.tobytes()
    if isinstance(value, CodeType):
        return _described_code(value, seen)
    if isinstance(value, ModuleType):
        return value.__name__
    if isinstance(value, EnumMeta):
        return _full_name(value), _described(value.__members__, seen)
    if hasattr(value, "_field_defaults"):  # The class of a named tuple.
        return _full_name(value), value._fields, _described(value._field_defaults, seen)
    if hasattr(value, "__qualname__"):  # A class or function that numba has its own form of.
        return _full_name(value)
    return repr(value)


def _described_kernel(kernel: Any, seen: set[Any]) -> object:
    function = kernel.py_func
    if kernel in seen:
        return _full_name(function)
    seen.add(kernel)
    code = function.__code__
    package = function.__module__.partition(".")[0]
    parts = (
        _described_code(code, seen, docstring=function.__doc__),
        _named_values(function.__globals__, _names_in(code), package),
        [cell.cell_contents for cell in function.__closure__ or ()],
        function.__defaults__,
        kernel.targetoptions,
    )
    return _full_name(function), _described(parts, seen)


def _described_code(code: CodeType, seen: set[Any], docstring: str | None = None) -> object:
    constants = [None if each is docstring else each for each in code.co_consts]
    return (
        code.co_code,
        code.co_exceptiontable,
        code.co_names,
        code.co_varnames,
        _described(constants, seen),
    )


def _names_in(code: CodeType) -> set[str]:
    """The globals and attributes that the code names, its comprehensions' included."""
    inner = (_names_in(each) for each in code.co_consts if isinstance(each, CodeType))
    return set(code.co_names).union(*inner)


def _named_values(namespace: dict[str, Any], names: set[str], package: str) -> dict[str, Any]:
    """What the names stand for, looking also into the package's modules, as for `limits.MOST`."""
    values = {name: namespace[name] for name in names & namespace.keys()}
    for name, value in values.items():
        if isinstance(value, ModuleType) and value.__name__.partition(".")[0] == package:
            values[name] = _named_values(vars(value), names - {name}, package)
    return values


def _full_name(definition: Any) -> str:
    return f"{getattr(definition, '__module__', '')}.{definition.__qualname__}"
