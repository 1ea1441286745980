"""Tell a table's records from the units, titles, totals and remarks that people put among them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import eq

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.tables.columns.column import Column
from engine.formats.tables.columns.headers import Header, Role, stated_unit
from engine.formats.tables.reading import NO_HEADER, Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.numbers import UNITS
from engine.formats.tables.values.times import bare_number, clock_time
from engine.formats.tables.words import is_total, key
from engine.text import tr

_REMARK = re.compile(r"[#*※`]|(notes?|source|remarks?)\b|(注|备注|说明|数据来源)", re.IGNORECASE)
_SUBTOTAL = re.compile(r".+\s(total|subtotal|汇总|小计|合计)", re.IGNORECASE)
_UNIT = re.compile(r"[(\[].*[)\]]|h+:mm(:ss)?", re.IGNORECASE)


def take_units_row(sheet: Sheet, header: Header, roles: Sequence[Role]) -> bool:
    """Whether the row under the header gives units, which go to the header, or more titles."""
    row = header.row + 1
    if not 0 < row < len(sheet.rows):
        return False
    present = (role for role in roles if header.has(role.name))
    cells = {role: text_of(sheet.cell(row, header.columns[role.name])) for role in present}
    texts = {role: text for role, text in cells.items() if key(text)}
    if any(char.isdigit() for text in texts.values() for char in text):
        return False
    marks = {role: _is_unit(role, text) for role, text in texts.items()}
    if not all(marks.values()) and not any(marks[role] for role in marks if role.kind != "name"):
        return False
    for role, text in texts.items():
        if role.unit and (stated := stated_unit(text, role.unit)):
            header.units[role.name] = stated
    return True


def _is_unit(role: Role, text: str) -> bool:
    return bool(_UNIT.fullmatch(text)) or any(key(text) in w for w in (*UNITS.values(), role.words))


@dataclass(frozen=True)
class RowFilter:
    """Finds the records among a sheet's rows. `columns` hold its cells from row `first` on."""

    sheet: Sheet
    header: Header
    roles: Sequence[Role]
    first: int
    columns: Mapping[str, Column]
    reading: Reading

    def records(self, names_suffice: bool) -> Flags:
        """Which rows are records. The user is told of the totals and remarks."""
        filled = np.sum([~column.holds(is_blank) for column in self.columns.values()], axis=0)
        wanted = (filled > 0) & ~self._repeat_the_header(filled)
        totals = wanted & self._are_totals(wanted, filled < len(self.columns))
        remarks = np.zeros_like(wanted)
        for k in np.flatnonzero(wanted & ~totals & (filled == 1)).tolist():
            remarks[k] = self._is_remark(self.first + k, names_suffice)
        if totals.any():
            self.reading.note(
                tr("These rows hold totals, and are left out: {rows}.", rows=self._rows(totals))
            )
        if remarks.any():
            rows = self._rows(remarks)
            self.reading.note(
                tr("These rows hold only a remark, and are left out: {rows}.", rows=rows)
            )
        return wanted & ~totals & ~remarks

    def _rows(self, marked: Flags) -> str:
        return listed(np.flatnonzero(marked) + self.first + 1)

    def _repeat_the_header(self, filled: Ints) -> Flags:
        header, titles = self.header, np.zeros_like(filled)
        for role, column in self.columns.items() if header.row != NO_HEADER else ():
            title = self.sheet.cell(header.row, header.columns[role])
            if not is_blank(title):
                titles += column.holds(partial(eq, title))
        return titles >= np.maximum(filled, 2)

    def _are_totals(self, wanted: Flags, gapped: Flags) -> Flags:
        totals = np.zeros_like(wanted)
        for column in self.columns.values():
            marked = column.holds(self._says_total)
            if not marked[wanted].all():  # A table may be all "All day".
                totals |= marked
        totals &= ~self._are_surely_records(totals)
        if 0 not in self.header.columns.values() and wanted.sum() > 1:
            for k in np.flatnonzero(gapped & wanted).tolist():
                totals[k] |= self._says_total(self.sheet.cell(self.first + k, 0))
        return totals

    def _are_surely_records(self, doubtful: Flags) -> Flags:
        """A train may be named "Total", and a route may call at "All stations"."""
        sure = np.zeros_like(doubtful)
        for role in self.roles if doubtful.any() else ():
            if role.marks_records and role.name in self.columns:
                sure |= self.columns[role.name].holds(self._is_station_or_time)
        return sure

    def _is_station_or_time(self, cell: Cell) -> bool:
        if text_of(cell) in self.reading.scenario.index:
            return True
        # A row of totals may count the others, or put a dash.
        is_written = any(map(str.isalnum, text_of(cell))) and bare_number(cell) is None
        return is_written and not self._says_total(cell)

    def _says_total(self, cell: Cell) -> bool:
        if not isinstance(cell, str) or cell in self.reading.scenario.index:
            return False
        return is_total(cell) or bool(_SUBTOTAL.fullmatch(cell))

    def _is_remark(self, row: int, names_suffice: bool) -> bool:
        cell = next(cell for cell in self.sheet.rows[row] if not is_blank(cell))
        if not isinstance(cell, str) or bare_number(cell) is not None or clock_time(cell):
            return False
        if _REMARK.match(cell) or not names_suffice:
            return True
        return len(self.columns) > 1 and all(map(is_blank, self.sheet.rows[row - 1]))
