"""Compare words whatever their case, spacing and punctuation."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from engine.formats.tables.sheet import Cell

_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def plain(text: str) -> str:
    """The text in lower case, with full-width letters and digits made ordinary."""
    return unicodedata.normalize("NFKC", text).casefold().strip()


def split_camel_case(text: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)


def key(cell: Cell) -> str:
    """A text cell's letters and digits in lower case, by which it is compared with words."""
    return _key_of_text(cell) if isinstance(cell, str) else ""


@lru_cache(maxsize=4096)
def _key_of_text(text: str) -> str:
    return _NOT_ALPHANUMERIC.sub("", plain(text))


def words(text: str) -> tuple[str, ...]:
    """The keys of a list of synonyms, which commas separate."""
    return tuple(key(word) for word in text.split(","))


def closest(text: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """The known word that `text` most resembles; empty if it resembles none."""
    by_key = {key(word): word for word in known}
    matches = get_close_matches(key(text), by_key, 1, cutoff)
    return by_key[matches[0]] if matches else ""


TOTALS = frozenset(
    words(
        "total, totals, grand total, subtotal, sum, all stations, all day, daily total, summe, "
        "gesamt, gesamtergebnis, total général, total general, totale, totaal, итого, 총합계, "
        "合计, 总计, 小计, 总和, 全天, 合計, 總計, 総計, 小計, 計, 합계, 총계, 소계, 계"
    )
)


def is_total(cell: Cell) -> bool:
    return key(cell) in TOTALS
