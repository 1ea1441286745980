"""The words that tell an entry from an exit, each of which is a passage through a gate."""

import re
import unicodedata

from engine.formats.imports.demand.titles import first_cells, spaced
from engine.formats.tables.columns.headers import Header, Role
from engine.formats.tables.reading import NO_HEADER
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.formats.tables.words import key, words
from engine.text import phrase

ENTRY, EXIT, NEITHER = 0, 1, -1

PASSAGE = Role(
    "passage",
    phrase("Entry or exit"),
    words("in out, entry exit, entry or exit, tap, tap type, 进出站, 進出站, 乗降区分, 승하차구분"),
    "name",
)

_CLEAR = (
    r"\b(?:entr(?:y|ies|ances?|adas?|ées?|ees)|enter(?:s|ed|ing)?|boardings?|inflows?|ons"
    r"|(?:tap|touch|check)s?[ -]?(?:in|on)s?|einst(?:eiger|iege?)|montées|subidas|embarques?)\b"
    r"|[进進入]站|入[場场]|乗車|上[车車]|승차",
    r"\b(?:exit(?:s|ed|ing)?|alightings?|outflows?|offs|(?:tap|touch|check)s?[ -]?(?:out|off)s?"
    r"|ausst(?:eiger|iege?)|sorties?|descentes|salidas?|bajadas|saídas?|desembarques?)\b"
    r"|出[站場场]|降車|下[车車]|하차",
)
# These are ordinary words too, so they count only at either end of a text.
_SHORT = (
    r"^(?:ins?|on)\b|\b(?:ins?|on)$|^[进進入乗]$",
    r"^(?:outs?|off)\b(?![ -]peak)|\b(?:outs?|off)$|^[出降]$",
)
_PADDING = re.compile(
    r"\b(total|average|avg|mean|daily|hourly|number|num|of|count|counts|volume|passengers?|pax"
    r"|taps?|gated?|station|stations|persons|ridership|flow)\b|总|總|人[数數員次]|客流量?|[量数數者]"
    r"|인원수?|총?승객수?|地铁|地鐵|資料|数据"
)
_COLUMNS_TRIED = 30
_LEAST_SHARE = 0.4  # The share of a column's first cells that must be entries or exits.


def split_passage(cell: Cell) -> tuple[int, str]:
    """ENTRY or EXIT if a text says just one of them, and the rest of the text."""
    text = text_of(cell)
    tidy = re.sub(
        r"_|(?<=[a-z])(?=[A-Z](?:n|ut|ff|ntr|xit|ap|ount))",
        " ",
        unicodedata.normalize("NFKC", text),
    )
    for patterns, subject in ((_CLEAR, tidy), (_SHORT, tidy), (_SHORT, _unpadded(tidy))):
        subject = subject.strip(" ()[]")
        found = [re.search(pattern, subject, re.IGNORECASE) for pattern in patterns]
        if all(found):
            break
        for passage, match in enumerate(found):
            if match:
                rest = (subject[: match.start()] + " " + subject[match.end() :]).strip(" -–:/([,.")
                rest = re.sub(r"\( *\)$", "", rest).strip()
                return passage, rest if key(_unpadded(rest)) else ""
    return NEITHER, text


def passage_of(cell: Cell) -> int:
    """ENTRY or EXIT if the text says that and nothing else; else NEITHER."""
    passage, rest = split_passage(cell)
    return NEITHER if rest else passage


def passage_in_title(cell: Cell) -> int:
    """ENTRY, EXIT or NEITHER for a title such as "Station entries, autumn 2030"."""
    found = [passage for passage, word in enumerate(_CLEAR) if re.search(word, spaced(cell))]
    return found[0] if len(found) == 1 else passage_of(cell)


def passage_column(sheet: Sheet, header: Header) -> int | None:
    """The column whose cells say entry or exit, whatever its title."""
    taken = {k for role, k in header.columns.items() if role != "passage"}
    width = len(sheet.rows[header.row]) if header.row != NO_HEADER else 0
    for column in sorted(set(range(min(width, _COLUMNS_TRIED))) - taken):
        cells = first_cells(sheet, header, column)
        if sum(passage_of(cell) != NEITHER for cell in cells) > _LEAST_SHARE * len(cells):
            return column
    return None


def _unpadded(text: str) -> str:
    return " ".join(_PADDING.sub(" ", re.sub(r"\(\D*\)", " ", spaced(text))).split())
