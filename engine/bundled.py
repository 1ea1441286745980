"""The files that ship with Railplan."""

from pathlib import Path

from engine.text import phrase

_PACKAGE = Path(__file__).parent
# A wheel carries them inside the package; a checkout has them beside it.
RESOURCES = (_PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent) / "resources"

EXAMPLES = {
    "purple-operated": phrase("Purple Line, with an operator's rules"),
    "bengaluru-purple": phrase("Bengaluru Purple Line"),
    "xian-1": phrase("Xi'an Line 1"),
    "branches": phrase("Two branches (synthetic)"),
    "ring": phrase("Ring (synthetic)"),
    "express": phrase("Expresses (synthetic)"),
}


def example_folder(name: str) -> Path:
    return RESOURCES / "examples" / name
