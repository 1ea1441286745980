"""The largest table files that Railplan opens."""

from engine.errors import InputError, Problem
from engine.model.limits import MAX_DEMAND_ROWS
from engine.text import tr

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 200 * MEGABYTE
MAX_UNPACKED_BYTES = 600 * MEGABYTE
# Titles, headers and totals come on top of the rows that count.
MAX_ROWS = MAX_DEMAND_ROWS + 1000
MAX_CELLS = 25_000_000


def check_extent(file: str, sheet: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        message = tr("A table may have at most {limit:,} rows.", limit=MAX_DEMAND_ROWS)
    elif rows * columns > MAX_CELLS:
        message = tr(
            "The table spans {rows:,} rows and {columns:,} columns; the limit is {limit:,} cells. "
            "Look for a stray value far from the rest.",
            rows=rows,
            columns=columns,
            limit=MAX_CELLS,
        )
    else:
        return
    raise InputError(Problem(message, file=file, sheet=sheet))
