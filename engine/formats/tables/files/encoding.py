"""Turn a text file's bytes into text.

An operator's table is mostly digits, with a few names in some code page: too little for detectors
that are made for prose. So each code page is scored by how likely its reading of those names is.
"""

import codecs
import math
import re
import unicodedata
from collections.abc import Callable
from functools import partial
from itertools import islice

from engine.errors import InputError, Problem
from engine.formats.tables.reading import Question
from engine.text import phrase, tr

ENCODINGS = {
    "utf-8": phrase("Unicode (UTF-8)"),
    "utf-16": phrase("Unicode (UTF-16)"),
    "gb18030": phrase("Simplified Chinese (GB18030)"),
    "cp950": phrase("Traditional Chinese (Big5)"),
    "cp932": phrase("Japanese (CP932)"),
    "cp949": phrase("Korean (CP949)"),
    "cp1252": phrase("Western European (CP1252)"),
    "cp1250": phrase("Central European (CP1250)"),
    "cp1251": phrase("Cyrillic (CP1251)"),
    "cp850": phrase("Western European, DOS (CP850)"),
    "mac-roman": phrase("Western European, Mac (Mac Roman)"),
}

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_FIELD = re.compile(rb'[^,;\t\r\n"]+')
_SAMPLE_LINES, _SAMPLE_FIELDS = 5000, 300
_LETTERS_QUOTED = 40

# Costs are -ln(probability) of a character.
_RARE = 15.0
_ASCII_CHARACTER, _RARE_JAMO = 3.0, 5.5
_ODD_NEIGHBOUR = 5.0
_SURE_MARGIN = 1.5  # How much less the best code page must cost than the next.
_CHINESE_CHARACTER = 8.3
# The usual letters of Korean names, given as syllables that hold them: initials, vowels and finals.
_JAMO = {
    unicodedata.normalize("NFD", syllable).ljust(3)[position]: cost
    for position, syllables, cost in [
        (0, "아가사자다", 2.0),
        (0, "마바하라나차", 2.9),
        (0, "파타", 3.9),
        (1, "아어오우이", 1.9),
        (1, "애여", 2.7),
        (1, "으와워에요야유", 3.7),
        (2, "아앙안", 1.3),
        (2, "악알암", 2.9),
        (2, "압", 4.2),
    ]
    for syllable in syllables
}


def _double_byte(encoding: str, tiers: list[tuple[int, int, float]], char: str) -> float:
    """A character's cost by its code: standards put their everyday characters in one range."""
    code = int.from_bytes(char.encode(encoding, "replace"))
    return next((cost for low, high, cost in tiers if low <= code <= high and code & 0xFF), _RARE)


def _chinese(char: str) -> float:
    tiers = [(0xB0A1, 0xD7F9, _CHINESE_CHARACTER), (0xD8A1, 0xF7FE, 11.5), (0xA1A1, 0xA3FE, 8.5)]
    return min(_double_byte("gb2312", tiers, char), 14.0)


def _alphabet(usual: str, char: str) -> float:
    """A character's cost in a language whose `usual` letters beyond ASCII are these."""
    if char.lower() in usual:
        return 3.7 if char.islower() else 5.0
    return 7.0 if char in "\xa0°–—‘’“”«»·€½" else 9.0 if char.isalpha() else 11.0


_WESTERN = partial(_alphabet, "àáâãäåæçèéêëíîïñòóôõöøùúûüßœ")
# The first and last code of each range, and the cost of its characters.
_BIG5 = [(0xA440, 0xC67E, 8.6), (0xA140, 0xA2FE, 9.0), (0xC940, 0xF9D5, 13.0)]
_JIS = [(0x829F, 0x8396, 6.2), (0x889F, 0x9872, 8.4), (0x8140, 0x829A, 8.0), (0xA6, 0xDF, 7.0)]
_HANGUL = [(0xB0A1, 0xC8FE, 7.4), (0xA1A1, 0xA3FE, 9.0), (0xCAA1, 0xFDFE, 13.0)]

# Each code page's cost for being the one at all, and for a character.
_MODELS: dict[str, tuple[float, Callable[[str], float]]] = {
    "cp1252": (0, _WESTERN),
    "gb18030": (0, _chinese),
    "cp932": (0, partial(_double_byte, "cp932", _JIS)),
    "cp949": (0, partial(_double_byte, "euc-kr", _HANGUL)),
    "cp950": (1, partial(_double_byte, "cp950", _BIG5)),
    "cp1251": (2, partial(_alphabet, "абвгдежзийклмнопрстуфхцчшщыьэюяі")),
    "cp1250": (3, partial(_alphabet, "áäąâăćčéęěíîłńňóöőřśšşţúůüűýźżž")),
    "cp850": (4, _WESTERN),
    "mac-roman": (4, _WESTERN),
}


def decode(data: bytes, file: str, encoding: str = "") -> tuple[str, str]:
    """The text and its encoding, which is detected unless it is given."""
    encoding = encoding or _unicode_form(data) or _code_page(data, file)
    try:
        return data.decode(encoding).lstrip("\ufeff"), encoding
    except LookupError:
        raise InputError(tr("“{name}” is not a known text encoding.", name=encoding)) from None
    except UnicodeError as error:
        message = tr(
            "Line {line} is not valid {encoding} text. Retype it, or save the file as CSV UTF-8.",
            line=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
            encoding=encoding.upper(),
        )
        raise Question("encoding", Problem(message, file=file)) from None


def _unicode_form(data: bytes) -> str:
    """Which form of Unicode the data is in; empty if none."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    if data.isascii():
        return "utf-8"
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    # UTF-8 with a stray byte is still UTF-8: any code page would garble all its other letters.
    return "utf-8" if sound >= 2 * broken else ""


def _code_page(data: bytes, file: str) -> str:
    lines = islice((line for line in data.splitlines() if not line.isascii()), _SAMPLE_LINES)
    fields = dict.fromkeys(f for line in lines for f in _FIELD.findall(line) if not f.isascii())
    sample = b"\n".join(islice(fields, _SAMPLE_FIELDS))
    ranked = sorted(_MODELS, key=lambda encoding: _cost(sample, encoding))
    best, text = ranked[0], sample.decode(ranked[0], "replace")
    rival = next(name for name in ranked if sample.decode(name, "replace") != text)
    sure = _cost(sample, rival) - _cost(sample, best) >= _SURE_MARGIN
    if not sure or (best == "cp949" and not _sounds_korean(text)):
        readings = ([each.decode(name, "replace") for name in (best, rival)] for each in fields)
        one, other = max(readings, key=lambda pair: len(set(pair)))  # The first that differs.
        message = tr(
            "The text encoding is unclear: a name reads “{one}” in {first} and “{other}” in "
            "{second}. Save the file as CSV UTF-8.",
            one=one[:_LETTERS_QUOTED],
            first=tr(ENCODINGS[best]),
            other=other[:_LETTERS_QUOTED],
            second=tr(ENCODINGS[rival]),
        )
        raise Question("encoding", Problem(message, file=file))
    return best


def _sounds_korean(text: str) -> bool:
    """Whether the syllables are usual ones. Half of all Chinese characters are valid Hangul too."""
    evidence = 0.0
    for char in set(text):
        if "가" <= char <= "힣":
            letters = unicodedata.normalize("NFD", char).ljust(3)
            evidence += _CHINESE_CHARACTER - sum(
                _JAMO.get(letter, _RARE_JAMO) for letter in letters
            )
    return evidence >= 3 * _SURE_MARGIN


def _cost(sample: bytes, encoding: str) -> float:
    """How unlikely the sample is as text in this encoding."""
    try:
        text = sample.decode(encoding)
    except UnicodeDecodeError:
        return math.inf
    total, cost_of = _MODELS[encoding]
    for before, char in zip(f" {text}", text, strict=False):
        total += _ASCII_CHARACTER if char.isascii() else cost_of(char)
        total += _ODD_NEIGHBOUR * _is_odd_pair(before, char)
    return total


def _is_odd_pair(first: str, second: str) -> bool:
    """Whether two letters would rarely stand side by side in a word."""
    if (first + second).isascii() or not (first.isalpha() and second.isalpha()):
        return False
    latin = [unicodedata.name(char, "").startswith("LATIN") for char in (first, second)]
    if latin[0] != latin[1] or (first.islower() and second.isupper()):
        return True
    return all(latin) and not first.isascii() and not second.isascii()
