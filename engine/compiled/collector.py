"""Keeping Python's garbage collector from slowing the compiler.

Compiling makes millions of objects that stay alive, and looking through them again and again takes
a fifth of its time.
"""

import gc

from numba.core import event

_WHILE_COMPILING = (200_000, 20, 100)


class _RareCollections(event.Listener):
    """numba compiles under one lock, so its events nest and never overlap."""

    def __init__(self) -> None:
        self._thresholds: list[tuple[int, ...]] = []

    def on_start(self, _: event.Event) -> None:
        self._thresholds.append(gc.get_threshold())
        gc.set_threshold(*_WHILE_COMPILING)

    def on_end(self, _: event.Event) -> None:
        gc.set_threshold(*self._thresholds.pop())


def collect_rarely_while_compiling() -> None:
    event.register("numba:compile", _RareCollections())
