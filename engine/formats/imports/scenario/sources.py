"""Where each of a scenario's tables is: in a folder's file, or on a workbook's sheet."""

from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError, Problem
from engine.formats.imports.sheets import named
from engine.formats.tables.files.book import SUFFIXES, Book
from engine.formats.tables.reading import listed
from engine.text import tr

_NEEDED = ("stations", "periods", "demand")
_TABLES = (*_NEEDED, "sections", "parameters", "first_last")


class TableSource(NamedTuple):
    """A file that is yet to be opened, or a workbook and its sheets that hold the table."""

    file: Path | Book
    sheets: tuple[str, ...] = ()  # If there are none, the table's reader finds them.

    def open(self) -> Book:
        return self.file if isinstance(self.file, Book) else Book(self.file)

    @property
    def title(self) -> str:
        """What notes call it."""
        if isinstance(self.file, Path):
            return self.file.name
        return tr("sheet {name}", name=listed(self.sheets))


def is_scenario(book: Book) -> bool:
    return all(named(table, book.names) for table in ("stations", "periods"))


def source_of(table: str, scenario: Path | Book) -> TableSource | None:
    """The folder's file, or the workbook's sheet, that is named for the table."""
    if isinstance(scenario, Book):
        sheets = tuple(named(table, scenario.names)[:1])
        return TableSource(scenario, sheets) if sheets else None
    path = _file_in_folder(scenario, table)
    return TableSource(path) if path else None


def sources_of(scenario: Path | Book) -> dict[str, TableSource]:
    """The source of each table that the folder or workbook has. It must have the needed ones."""
    sources = {table: found for table in _TABLES if (found := source_of(table, scenario))}
    if missing := [table for table in _NEEDED if table not in sources]:
        raise InputError(_lacking(scenario, missing))
    return sources


def _lacking(scenario: Path | Book, tables: list[str]) -> Problem:
    if isinstance(scenario, Path):
        message = tr("The folder has no {files}.", files=listed(f"{t}.csv" for t in tables))
        return Problem(message, file=str(scenario))
    if scenario.is_text:
        message = tr(
            "One text file is not a scenario. Give the folder that holds stations.csv, "
            "periods.csv, demand.csv and parameters.csv, or a workbook with those sheets."
        )
    else:
        message = tr(
            "A scenario needs sheets called {missing}. This workbook has: {names}.",
            missing=listed(tables),
            names=listed(scenario.names),
        )
    return Problem(message, file=scenario.path.name)


def _file_in_folder(folder: Path, table: str) -> Path | None:
    """The table's file. A CSV file goes before a workbook of the same name."""
    try:
        files = [path for path in folder.iterdir() if path.suffix.lower() in SUFFIXES]
    except OSError as error:
        message = tr("The folder cannot be read: {reason}.", reason=error.strerror)
        raise InputError(Problem(message, file=str(folder))) from None
    files = [path for path in files if named(table, [path.stem]) and path.name[0] not in ".~"]
    files.sort(key=lambda path: (SUFFIXES.index(path.suffix.lower()), path.stem != table, path))
    return files[0] if files else None
