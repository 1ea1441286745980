"""CSV and TSV files."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from itertools import accumulate, islice

import numpy as np

from engine.errors import InputError, Problem
from engine.formats.tables.columns.column import Column, ColumnRows
from engine.formats.tables.files.encoding import decode
from engine.formats.tables.files.limits import MAX_TEXT_CELLS, check_extent
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.sheet import ROWS_AT_ONCE, Row, Sheet
from engine.text import tr

LONG_TABLE_ROWS = 200_000

_CHUNK_ROWS = 250_000
_HEAD_BYTES, _HEAD_LINES = 4000, 200  # Enough to tell text from binary, and the separator.
_HEAD = 100_000  # The characters by which a table's form is judged.
_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*(?=[\r\n])', re.IGNORECASE)
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]")


def read_delimited(data: bytes, file: str, encoding: str, monitor: ReadMonitor) -> Sheet:
    _require_text(data[:_HEAD_BYTES], file)
    lines = max(data.count(b"\n"), data.count(b"\r"))
    check_extent(file, "", lines, 1)
    text, encoding = decode(data, file, encoding)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:_HEAD])
    check_extent(file, "", 1, text.count(separator))
    if lines >= LONG_TABLE_ROWS and (columns := _by_column(text, separator, lines, monitor)):
        return Sheet(file, "", columns, separator, encoding)
    stream = io.StringIO(text, newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        while part := _compact(islice(reader, ROWS_AT_ONCE)):
            rows += part
            monitor.report(stream.tell() / len(text))
    except csv.Error:
        raise _open_quote(file, reader.line_num) from None
    if reader.line_num > len(rows) and text.count('"') % 2:
        broken = (n for n, row in enumerate(rows) if re.search("[\r\n]", "".join(map(str, row))))
        raise _open_quote(file, next(broken, 0) + 1)
    return Sheet(file, "", rows, separator, encoding)


def _by_column(text: str, separator: str, lines: int, monitor: ReadMonitor) -> ColumnRows | None:
    """A long table by column, which is three times as fast to read as row by row.

    None if it is irregular: reading it row by row then finds the cell at fault.
    """
    import pandas as pd  # Slow to load, which only a long table repays.

    if "\0" in text or text.count('"') % 2 or not separator.isascii():
        return None
    head = csv.reader(text[:_HEAD].splitlines(), delimiter=separator, skipinitialspace=True)
    widths = [len(row) for row in head]
    width = max(widths)
    # Columns would hide a row that is wider than its header, which is an error.
    if width * lines > MAX_TEXT_CELLS or next((n for n in widths if n > 2), width) < width:
        return None
    parts = []
    try:
        with pd.read_csv(
            io.BytesIO(text.encode()),
            sep=separator,
            header=None,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=False,
            chunksize=_CHUNK_ROWS,
        ) as chunks:
            for chunk in chunks:
                parts.append([pd.factorize(chunk[k].to_numpy()) for k in range(width)])
                monitor.report(
                    0.9 * len(parts) * _CHUNK_ROWS / max(lines, len(parts) * _CHUNK_ROWS)
                )
                if not isinstance(chunk.index, pd.RangeIndex):  # A row is wider than the head.
                    return None
    except ValueError:
        return None
    columns = []
    for pieces in zip(*parts, strict=True):
        numbers, values = pd.factorize(np.concatenate([cells for _, cells in pieces]))
        firsts = accumulate((len(cells) for _, cells in pieces), initial=0)
        codes = [numbers[first + own] for (own, _), first in zip(pieces, firsts, strict=False)]
        columns.append(Column(values.tolist(), np.concatenate(codes)))
    rows = ColumnRows(columns)
    # Pandas cuts a row that is too wide if it starts a chunk.
    quoted = sum(_separators_in(column, separator) for column in columns) if '"' in text else 0
    return rows if text.count(separator) - quoted <= len(rows) * (width - 1) else None


def _separators_in(column: Column, separator: str) -> int:
    return int(np.array([str(cell).count(separator) for cell in column.values])[column.codes].sum())


def _compact(rows: Iterable[list[str]]) -> list[Row]:
    """The rows with one copy of each text, as names and times repeat on every row."""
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
    """The separator that gives most lines as many fields. A comma may be decimal, so it is last."""
    lines = head.splitlines()[:_HEAD_LINES]

    def regularity(separator: str) -> int:
        rows = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return widths.total() + max(widths.values(), default=0)

    best = max(_SEPARATORS, key=regularity)
    return best if regularity(best) else ","
