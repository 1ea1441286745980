import sys
from types import ModuleType

import numba
import pytest

from engine.compiled.fingerprint import fingerprint

LIMITS = "MOST = 7"
KERNELS = '''
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from engine.compiled import inlined, lean_kernel, subroutine

LEAST = 3
UNUSED = 4
IN_A_COMPREHENSION = 5
WEIGHTS = np.full(2000, 0.25)
WEIGHTS[1000] = 0.5

class Side(IntEnum):
    LEFT = 0

class Pair(NamedTuple):
    first: int
    second: int

class Result(NamedTuple):
    value: float
    count: int = 1

@inlined
def clipped(number, margin=2):
    return min(max(number, LEAST), limits.MOST) + margin

@subroutine
def weighted(number):
    return WEIGHTS[clipped(number)] * 10

@lean_kernel
def total(pair):
    """The docstring."""
    extra = [IN_A_COMPREHENSION for _ in range(pair.second)]  # A comment.
    return Result(weighted(pair.first) + Side.LEFT + len(extra))

ARGUMENT = Pair(1, 2)
'''


def fingerprint_after(old="", new="", processor=("x86",)):
    assert old in LIMITS + KERNELS
    limits, kernels = ModuleType("sample.limits"), ModuleType("sample.kernels")
    kernels.limits = limits
    for module, source in ((limits, LIMITS), (kernels, KERNELS)):
        exec(compile(source.replace(old, new), f"{new}.py", "exec"), vars(module))
    return fingerprint(kernels.total, (numba.typeof(kernels.ARGUMENT),), processor)


CHANGES = {
    "the kernel": ("+ len(extra)", "- len(extra)"),
    "a kernel that it calls": ("* 10", "* 11"),
    "a number's type": ("* 10", "* 10.0"),
    "how that is compiled": ("@subroutine", "@inlined"),
    "a default": ("margin=2", "margin=3"),
    "a constant": ("LEAST = 3", "LEAST = 2"),
    "a constant of another module": ("MOST = 7", "MOST = 8"),
    "a constant in a comprehension": ("COMPREHENSION = 5", "COMPREHENSION = 6"),
    "the middle of an array": ("= 0.5", "= 0.5000000000001"),
    "an enumeration": ("LEFT = 0", "LEFT = 1"),
    "an argument's type": ("Pair(1, 2)", "Pair(1, 2.0)"),
    "the order of its fields": ("first: int\n    second: int", "second: int\n    first: int"),
    "a result's default": ("count: int = 1", "count: int = 2"),
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_it_changes_with_what_the_machine_code_depends_on(change):
    assert fingerprint_after(*change) != fingerprint_after()


@pytest.mark.parametrize(
    "change",
    [
        ("The docstring.", "Other words."),
        ("# A comment.", ""),
        ("UNUSED = 4", "UNUSED = 5\n\n\n"),
    ],
)
def test_it_ignores_the_file_and_what_is_not_compiled(change):
    assert fingerprint_after(*change) == fingerprint_after()


def test_it_changes_with_the_processor_the_tools_and_their_settings(monkeypatch):
    found = [fingerprint_after(), fingerprint_after(processor=("arm",))]
    monkeypatch.setattr(numba, "__version__", "0.1")
    found.append(fingerprint_after())
    monkeypatch.setenv("NUMBA_BOUNDSCHECK", "1")
    found.append(fingerprint_after())
    with monkeypatch.context() as later_python:
        later_python.setattr(sys, "version_info", (*sys.version_info[:2], 99))
        found.append(fingerprint_after())
    assert len(set(found)) == len(found)
