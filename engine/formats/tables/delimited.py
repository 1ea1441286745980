"""CSV and TSV files."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from itertools import islice

from engine.errors import InputError, Problem
from engine.formats.tables.encoding import decode
from engine.formats.tables.limits import check_extent
from engine.formats.tables.sheet import ROWS_AT_ONCE, Row, Sheet
from engine.formats.tables.watch import Watch
from engine.text import tr

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*(?=[\r\n])', re.IGNORECASE)
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]")


def read_delimited(data: bytes, file: str, encoding: str, watch: Watch) -> Sheet:
    _require_text(data[:4000], file)
    check_extent(file, "", max(data.count(b"\n"), data.count(b"\r")), 1)
    text, encoding = decode(data, file, encoding)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:100_000])
    check_extent(file, "", 1, text.count(separator))
    stream = io.StringIO(text, newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        while part := _compact(islice(reader, ROWS_AT_ONCE)):
            rows += part
            watch.reach(stream.tell() / len(text))
    except csv.Error:
        raise _open_quote(file, reader.line_num) from None
    if reader.line_num > len(rows) and text.count('"') % 2:
        broken = (n for n, row in enumerate(rows) if re.search("[\r\n]", "".join(map(str, row))))
        raise _open_quote(file, next(broken, 0) + 1)
    return Sheet(file, "", rows, separator, encoding)


def _compact(rows: Iterable[list[str]]) -> list[Row]:
    """Names and times repeat on every row; one copy of each takes a fraction of the memory."""
    shared = {"": ""}.setdefault
    return [tuple(map(shared, row, row)) for row in rows]


def _require_text(head: bytes, file: str) -> None:
    wide = head.startswith((b"\xff\xfe", b"\xfe\xff")) or head.count(0) > len(head) / 8
    markup = re.match(rb"(\xef\xbb\xbf)?\s*(<(\?xml|!doctype|html|table)|%PDF)", head, re.I)
    if markup or (not wide and len(_BINARY.findall(head)) > len(head) / 100):
        message = tr("This is not a table. Save it as xlsx, xls, ods, CSV or TSV.")
        raise InputError(Problem(message, file=file))


def _open_quote(file: str, line: int) -> InputError:
    message = tr("A quotation mark on or before line {line} is never closed.", line=line)
    return InputError(Problem(message, file=file))


def _separator(head: str) -> str:
    """The one that gives most lines the same number of fields. Commas may be decimal, so last."""
    lines = head.splitlines()[:200]

    def regularity(separator: str) -> int:
        rows = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return widths.total() + max(widths.values(), default=0)

    best = max(_SEPARATORS, key=regularity)
    return best if regularity(best) else ","
