"""Words for users. The window plugs its translator in here, so the engine needs no Qt."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(source: str, /, **values: object) -> str:
    """`source` in the user's language, with its {placeholders} filled in."""
    text = _translate(source)
    return text.format(**values) if values else text


def phrase(source: str, /) -> str:
    """Mark a constant for translation; `tr` translates it when it is shown."""
    return source
