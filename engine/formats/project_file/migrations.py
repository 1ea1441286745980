"""Bring the document of an older project file up to the present version, a version at a time."""

from collections.abc import Callable
from typing import Any

Document = dict[str, Any]


def _from_version_1(document: Document) -> None:
    """It had no first and last trains or service plan, and every trip carried passengers."""
    for scenario in document["scenarios"]:
        scenario["first_last"], scenario["service"] = [], []
        for trip in scenario["trips"]:
            trip["empty"] = False


def _from_version_2(document: Document) -> None:
    """Its stations lay in a row, and every trip called at all on its way."""
    for scenario in document["scenarios"]:
        scenario["sections"] = []
        for trip in scenario["trips"]:
            trip["passed"] = []


_STEPS: dict[int, Callable[[Document], None]] = {1: _from_version_1, 2: _from_version_2}

FORMAT_VERSION = max(_STEPS) + 1


def migrate(document: Document) -> None:
    """Change the document in place. An unknown version raises LookupError or TypeError."""
    while document["version"] != FORMAT_VERSION:
        _STEPS[document["version"]](document)
        document["version"] += 1
