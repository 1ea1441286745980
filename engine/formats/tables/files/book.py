"""Open a table file by its content, whatever its name says."""

from pathlib import Path

from engine.errors import InputError, Problem
from engine.formats.tables.files.delimited import read_delimited
from engine.formats.tables.files.limits import MAX_FILE_BYTES, MEGABYTE
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.words import key
from engine.text import tr

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")


class Book:
    """A file's sheets, each read when first asked for. A text file is one sheet with no name."""

    def __init__(self, path: Path, encoding: str = "") -> None:
        self.path, self.encoding = path, encoding
        self._data = _contents(path)
        self.opened: dict[str, Sheet] = {}
        self._spreadsheet = None
        if self._data.startswith(_WORKBOOK_SIGNATURES):
            from engine.formats.tables.files.spreadsheet import (
                Spreadsheet,  # CSV files start faster.
            )

            self._spreadsheet = Spreadsheet(self._data, path.name)
        self.names = self._spreadsheet.names if self._spreadsheet else ("",)
        if not self.names:
            raise InputError(Problem(tr("The workbook has no sheets."), file=path.name))

    @property
    def is_text(self) -> bool:
        return self._spreadsheet is None

    def sheet(self, name: str, monitor: ReadMonitor | None = None) -> Sheet:
        if name not in self.opened:
            monitor = monitor or ReadMonitor()
            self.opened[name] = (
                self._spreadsheet.sheet(name, monitor)
                if self._spreadsheet
                else read_delimited(self._data, self.path.name, self.encoding, monitor)
            )
        return self.opened[name]

    def resolve(self, wanted: str) -> str:
        """The sheet that the user means by a name, in any case or spacing, or by a number."""
        if wanted in self.names:
            return wanted
        for name in self.names:
            if key(name) == key(wanted):
                return name
        if wanted.isdecimal() and 1 <= int(wanted) <= len(self.names):
            return self.names[int(wanted) - 1]
        if self.is_text:
            message = tr("A text file has no sheets, so none is called “{name}”.", name=wanted)
        else:
            message = tr(
                "There is no sheet “{name}”. The sheets are: {names}.",
                name=wanted,
                names=listed(self.names),
            )
        raise InputError(Problem(message, file=self.path.name))


def _contents(path: Path) -> bytes:
    try:
        if not path.exists():
            message = tr("There is no such file.")
        elif path.is_dir():
            message = tr("This is a folder, but a file is needed.")
        elif (size := path.stat().st_size) > MAX_FILE_BYTES:
            message = tr(
                "The file has {size:,.0f} MB; the limit is {limit:,.0f} MB.",
                size=size / MEGABYTE,
                limit=MAX_FILE_BYTES / MEGABYTE,
            )
        else:
            with path.open("rb") as file:
                data = file.read(MAX_FILE_BYTES)
            if data and not data.isspace():
                return data
            message = tr("The file is empty.")
    except OSError as error:
        message = tr("The file cannot be read: {reason}.", reason=error.strerror)
    raise InputError(Problem(message, file=str(path)))
