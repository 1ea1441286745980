"""Railplan's API: plan a metro line's day, and check, compare and export its timetable.

The names are those of the package `engine`. They are found here even when the user has a module of
their own that is called `engine`.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from railplan._loading import ENGINE_ALIAS, EngineFinder

# Now rather than on first use, because unpickling imports the engine's modules by their alias.
sys.meta_path.insert(0, EngineFinder())

if TYPE_CHECKING:
    from engine import *  # noqa: F403
    from engine import __version__ as __version__
else:

    def __getattr__(name: str) -> object:
        engine = import_module(ENGINE_ALIAS)
        if name not in (*engine.__all__, "__all__", "__version__"):
            raise AttributeError(f"module 'railplan' has no attribute '{name}'")
        return getattr(engine, name)

    def __dir__() -> list[str]:
        return [*import_module(ENGINE_ALIAS).__all__, "__version__"]
