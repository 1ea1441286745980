"""Writing the clean CSV files: a timetable, a demand table, and a scenario's folder."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from functools import cache
from pathlib import Path

from engine.formats import clean_columns as columns
from engine.formats.atomic import replacing, write_failure
from engine.formats.formula_guard import guarded
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.fields import Field, fields_of
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

FOLDER_FILES = ("stations.csv", "periods.csv", "demand.csv", "parameters.csv", "timetable.csv")

_Rows = Iterator[Sequence[str]]


def write_timetable_csv(timetable: Timetable, path: str | Path) -> None:
    _write_all({Path(path): _timetable_rows(timetable)})


def write_demand_csv(demand: Demand, path: str | Path) -> None:
    _write_all({Path(path): _demand_rows(demand)})


def write_scenario_folder(
    scenario: Scenario, folder: str | Path, timetable: Timetable | None = None
) -> None:
    """The four tables, and timetable.csv if one is given. The folder is made if need be."""
    tables = [
        _station_rows(scenario.stations),
        _period_rows(scenario.periods),
        _demand_rows(scenario.demand),
        _parameter_rows(scenario.parameters),
    ]
    if timetable is not None:
        tables.append(_timetable_rows(timetable))
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(folder, error) from error
    _write_all({Path(folder, name): rows for name, rows in zip(FOLDER_FILES, tables, strict=False)})


def _write_all(files: Mapping[Path, _Rows]) -> None:
    """No file is replaced until all are written, so a failure leaves no mixture of old and new."""
    with ExitStack() as drafts:
        for path, rows in files.items():
            drafts.enter_context(replacing(path)).write_bytes(_encoded(rows))


def _encoded(rows: _Rows) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    text = file.getvalue()
    # Without the byte order mark, Excel garbles any name that is not plain ASCII.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")


def _timetable_rows(timetable: Timetable) -> _Rows:
    yield columns.TIMETABLE_COLUMNS
    clock = cache(lambda time: format_clock(time, seconds=True))
    for trip in timetable:
        labels = [guarded(label) for label in (trip.name, trip.duty, trip.unit)]
        arrivals = ["", *map(clock, trip.arrivals[1:])]
        departures = [*map(clock, trip.departures[:-1]), ""]
        for station, arrival, departure in zip(trip.stations, arrivals, departures, strict=True):
            yield [*labels, guarded(station), arrival, departure]


def _demand_rows(demand: Demand) -> _Rows:
    yield columns.DEMAND_COLUMNS
    clock, name = cache(format_clock), cache(guarded)
    for start, end, origin, destination, passengers in demand.rows():
        count = repr(passengers).removesuffix(".0")
        yield clock(start), clock(end), name(origin), name(destination), count


def _station_rows(stations: Sequence[Station]) -> _Rows:
    yield columns.STATION_COLUMNS
    for station in stations:
        yield _texts(fields_of(Station).values(), columns.station_values(station))


def _period_rows(periods: Sequence[Period]) -> _Rows:
    yield columns.PERIOD_COLUMNS
    for period in periods:
        yield [field.format(getattr(period, name)) for name, field in fields_of(Period).items()]


def _parameter_rows(parameters: Parameters) -> _Rows:
    yield columns.PARAMETER_COLUMNS
    for name, field in fields_of(Parameters).items():
        yield name, field.format(getattr(parameters, name))


def _texts(fields: Iterable[Field], values: Iterable[object]) -> list[str]:
    return [
        guarded(field.format(value)) if field.kind == "text" else field.format(value)
        for field, value in zip(fields, values, strict=True)
    ]
