"""Importing Railplan's engine whether or not the name `engine` is free.

The engine is always imported by its alias. If `import engine` would give Railplan's, the alias
stands for those very modules. If it would give the user's own, the engine's files are loaded under
the alias instead, with their imports of each other redirected, and `engine` is left alone.
"""

import builtins
import sys
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

ENGINE_ALIAS = "railplan._engine"
# The two packages lie side by side, in a checkout as in an installation.
_ENGINE_FILE = str(Path(__file__).parent.parent / "engine" / "__init__.py")


class EngineFinder:
    """Finds the alias and the modules below it, for `sys.meta_path`."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not _is_within(name, ENGINE_ALIAS):
            return None
        if _engine_is_ours():
            return ModuleSpec(name, _SameModuleLoader(name, ""))
        if name == ENGINE_ALIAS:
            file = _ENGINE_FILE
        elif (found := PathFinder.find_spec(name, path)) and found.origin:
            file = found.origin
        else:
            return None
        return spec_from_file_location(name, file, loader=_RedirectingLoader(name, file))


def claim_engine_name() -> None:
    """Make `import engine` give Railplan's. For a process that runs none of the user's code."""
    spec = spec_from_file_location("engine", _ENGINE_FILE)
    if spec and spec.loader and "engine" not in sys.modules:
        sys.modules["engine"] = engine = module_from_spec(spec)
        spec.loader.exec_module(engine)


class _SameModuleLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        # An import gives whatever stands in `sys.modules` once the loader has run.
        sys.modules[self.name] = import_module(self.name.replace(ENGINE_ALIAS, "engine", 1))


class _RedirectingLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        namespace = vars(module)
        # An import statement calls the `__import__` of its own module's builtins.
        namespace["__builtins__"] = vars(builtins) | {"__import__": _redirected_import}
        super().exec_module(module)
        if namespace.get("import_module") is import_module:
            namespace["import_module"] = lambda name: import_module(_redirected(name))


def _redirected_import(
    name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
) -> ModuleType:
    if level or not _is_within(name, "engine"):
        return __import__(name, globals, locals, fromlist, level)
    module = __import__(_redirected(name), globals, locals, fromlist)
    return module if fromlist else sys.modules[ENGINE_ALIAS]


def _redirected(name: str) -> str:
    return name.replace("engine", ENGINE_ALIAS, 1) if _is_within(name, "engine") else name


@cache  # The answer must not change half-way through the engine's modules.
def _engine_is_ours() -> bool:
    """Finds out without importing `engine`, which may be the very script that is running."""
    if "engine" in sys.modules:
        file = getattr(sys.modules["engine"], "__file__", None)
    else:
        file = (spec := find_spec("engine")) and spec.origin
    return bool(file) and Path(str(file)).resolve() == Path(_ENGINE_FILE).resolve()


def _is_within(module: str, package: str) -> bool:
    return module == package or module.startswith(f"{package}.")
