"""The largest table files that Railplan opens."""

from engine.errors import InputError, Problem
from engine.text import tr

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 400 * MEGABYTE
MAX_UNPACKED_BYTES = 600 * MEGABYTE
MAX_ROWS = 5_000_000  # Fare gates write two taps for each journey.
MAX_CELLS = 25_000_000
MAX_TEXT_CELLS = 60_000_000  # A long text file is held by column, in less memory.


def check_extent(file: str, sheet: str, rows: int, columns: int) -> None:
    most_cells = MAX_CELLS if sheet else MAX_TEXT_CELLS
    if rows > MAX_ROWS:
        message = tr("A table may have at most {limit:,} rows.", limit=MAX_ROWS)
    elif rows * columns > most_cells:
        message = tr(
            "The table spans {rows:,} rows and {columns:,} columns; the limit is {limit:,} cells. "
            "Look for a stray value far from the rest.",
            rows=rows,
            columns=columns,
            limit=most_cells,
        )
    else:
        return
    raise InputError(Problem(message, file=file, sheet=sheet))
