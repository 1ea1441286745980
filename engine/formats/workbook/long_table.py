"""A sheet of up to a million rows, whose XML is made here: XlsxWriter takes ten times as long.

XlsxWriter still writes the sheet, with one specimen row for each name. So styles, escaping and the
list of shared strings stay its work, and the real rows only refer to what the specimens show.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from engine.arrays import Floats, Ints

_ROWS_AT_ONCE = 20_000
_CELL = re.compile(r'<c r="[A-Z]+\d+"([^>]*)><v>([^<]*)</v></c>')


@dataclass(frozen=True)
class LongTable:
    """A column of floats holds numbers, and a column of integers holds indices into `names`."""

    values: Sequence[Floats | Ints]
    names: Sequence[str]

    def specimens(self) -> list[list[object]]:
        return [[name if _holds_names(v) else 0 for v in self.values] for name in self.names]

    def sheet_xml(self, specimen_xml: str, progress: Callable[[float], None]) -> Iterator[str]:
        """The sheet in pieces, with the real rows under its header in place of the specimens."""
        head, end_of_header, rest = specimen_xml.partition("</row>")
        specimens, end_of_rows, tail = rest.partition("</sheetData>")
        cells, width, count = _CELL.findall(specimens), len(self.values), len(self.values[0])
        first_name = [_holds_names(column) for column in self.values].index(True)
        string_numbers = [int(number) for _, number in cells[first_name::width]]
        pattern = "".join(
            f'<c r="{ascii_uppercase[k]}{{0}}"{attributes}><v>{{{k + 1}!r}}</v></c>'
            for k, (attributes, _) in enumerate(cells[:width])
        )
        row_xml = f'<row r="{{0}}">{pattern}</row>'.format
        extent = f'<dimension ref="A1:{ascii_uppercase[width - 1]}{count + 1}"/>'
        yield re.sub("<dimension [^>]*>", extent, head) + end_of_header
        for start in range(0, count, _ROWS_AT_ONCE):
            progress(start / count)
            columns = [
                [string_numbers[k] for k in part.tolist()] if _holds_names(part) else part.tolist()
                for part in (column[start : start + _ROWS_AT_ONCE] for column in self.values)
            ]
            yield "".join(map(row_xml, range(start + 2, count + 2), *columns))
        yield end_of_rows + tail


def _holds_names(column: Floats | Ints) -> bool:
    return column.dtype.kind == "i"
