"""Keeping a name such as =1+1 from being run as a formula when a spreadsheet opens our CSV."""

import re

# Names that already have apostrophes before the sign get one more, so that reading is exact.
_LIKE_A_FORMULA = re.compile(r"'*\s*[=+\-@]")
_HARMLESS = re.compile(r"[+\-]\d*(\.\d+)?")


def guarded(name: str) -> str:
    """The name, with an apostrophe in front if a spreadsheet would take it for a formula."""
    return f"'{name}" if _needs_guard(name) else name


def unguarded(text: str) -> str:
    """The name that `guarded` was given. Any other text, such as 's-Hertogenbosch, is kept."""
    return text[1:] if text.startswith("'") and _needs_guard(text[1:]) else text


def _needs_guard(name: str) -> bool:
    return bool(_LIKE_A_FORMULA.match(name)) and not _HARMLESS.fullmatch(name)
