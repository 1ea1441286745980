"""The header and footer of a printed sheet, in the codes that Excel and LibreOffice share."""

import re
from collections.abc import Callable, Sequence

from engine.formats.printed.imprint import Imprint

_LONGEST = 255  # Excel refuses a longer header or footer, counted in UTF-16 with its codes.
_BOLD, _REGULAR = '&"-,Bold"', '&"-,Regular"'


def header(heading: str, imprint: Imprint | None) -> str:
    def coded(heading: str, *parts: str) -> str:
        below = "".join(f"\n{line}" for line in Imprint(*parts).lines) if parts else ""
        return f"&L{_BOLD}{heading}{_REGULAR}{below}"

    return _fitted(coded, [heading, *(imprint or ())])


def footer(key: Sequence[str]) -> str:
    """The key has a line of its own, or a long one would run into the page number."""

    def coded(*texts: str) -> str:
        above = "     ".join(texts) + "\n" if texts else ""
        return f"&L&8{_REGULAR}{above}Railplan&R&8&P / &N"

    return _fitted(coded, key)


def _fitted(coded: Callable[..., str], texts: Sequence[str]) -> str:
    """The longest texts lose their ends until the whole is short enough."""
    for most in range(_LONGEST, 0, -1):
        cut = (text if len(text) <= most else f"{text[: most - 1]}…" for text in texts)
        whole = coded(*map(_escaped, cut))
        if len(whole.encode("utf-16-le")) // 2 <= _LONGEST:
            break
    return whole


def _escaped(text: str) -> str:
    """& starts a code. XlsxWriter takes even &&G and &&[ for one, unless something parts them."""
    plain = "".join(letter if letter.isprintable() else " " for letter in text)
    return re.sub(r"&(?=[G\[])", "&\u2060", plain).replace("&", "&&")
