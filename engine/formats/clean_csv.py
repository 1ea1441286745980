"""Writing the clean CSV files: a timetable, a demand table, and a scenario's folder."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path

from engine.formats import clean_columns as columns
from engine.formats.atomic import replacing, write_failure
from engine.formats.edition_sheet import ASSUMED, assumed_text
from engine.formats.formula_guard import guarded
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.fields import Field
from engine.model.line import FirstLast, Period, Section
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable

FOLDER_FILES = (
    *("stations.csv", "periods.csv", "demand.csv", "parameters.csv"),
    *("sections.csv", "first_last.csv", "service.csv", "timetable.csv"),
)

_Rows = Iterator[Sequence[str]]


def write_timetable_csv(timetable: Timetable, path: str | Path) -> None:
    _write_all({Path(path): _timetable_rows(timetable)})


def write_demand_csv(demand: Demand, path: str | Path) -> None:
    _write_all({Path(path): _demand_rows(demand)})


def write_records_csv(kind: type, records: Sequence[object], path: str | Path) -> None:
    """Write stations, sections, periods, or first and last trains."""
    _write_all({Path(path): _record_rows(kind, records)})


def write_service_csv(plan: ServicePlan, scenario: Scenario, path: str | Path) -> None:
    _write_all({Path(path): _table_rows(columns.service_table(plan, scenario))})


def write_scenario_folder(
    scenario: Scenario,
    folder: str | Path,
    timetable: Timetable | None = None,
    service: ServicePlan | None = None,
) -> None:
    """Write its tables, and any timetable and service plan. The folder is made if need be."""
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(folder, error) from error
    tables = {
        "stations.csv": _table_rows(columns.stations_table(scenario)),
        "periods.csv": _record_rows(Period, scenario.periods),
        "demand.csv": _demand_rows(scenario.demand),
        "parameters.csv": _parameter_rows(scenario.parameters),
    }
    # An earlier export's optional tables must not pass for this scenario's, so they are emptied.
    if scenario.sections or Path(folder, "sections.csv").exists():
        tables["sections.csv"] = _record_rows(Section, scenario.sections)
    if scenario.first_last or Path(folder, "first_last.csv").exists():
        tables["first_last.csv"] = _record_rows(FirstLast, scenario.first_last)
    if service is not None and (service.bands or Path(folder, "service.csv").exists()):
        tables["service.csv"] = _table_rows(columns.service_table(service, scenario))
    if timetable is not None:
        tables["timetable.csv"] = _timetable_rows(timetable)
    _write_all({Path(folder, name): rows for name, rows in tables.items()})


def _write_all(files: Mapping[Path, _Rows]) -> None:
    """No file is replaced until all are written, so a failure leaves no mixture of old and new."""
    with ExitStack() as temporaries:
        for path, rows in files.items():
            temporaries.enter_context(replacing(path)).write_bytes(_encoded(rows))


def _encoded(rows: _Rows) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    text = file.getvalue()
    # Without the byte order mark, Excel garbles any name that is not plain ASCII.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")


def _timetable_rows(timetable: Timetable) -> _Rows:
    optional = [columns.EMPTY_COLUMN] if any(trip.empty for trip in timetable) else []
    optional += [columns.PASS_COLUMN] if any(trip.passed for trip in timetable) else []
    # Programs rely on a plain timetable's six columns, so this one never comes alone.
    optional += [ASSUMED] if optional and timetable.assumed else []
    yield [*columns.TIMETABLE_COLUMNS, *optional]
    clock, assumed = cache(partial(format_clock, seconds=True)), assumed_text(timetable.assumed)
    for trip in timetable:
        labels = [guarded(label) for label in (trip.name, trip.duty, trip.unit)]
        arrivals = ["", *map(clock, trip.arrivals[1:])]
        departures = [*map(clock, trip.departures[:-1]), ""]
        for station, arrival, departure in zip(trip.stations, arrivals, departures, strict=True):
            marks = {
                columns.EMPTY_COLUMN: "yes" if trip.empty else "",
                columns.PASS_COLUMN: "yes" if station in trip.passed else "",
                ASSUMED: assumed,
            }
            yield [
                *labels,
                guarded(station),
                arrival,
                departure,
                *(marks[name] for name in optional),
            ]


def _demand_rows(demand: Demand) -> _Rows:
    yield [*columns.DEMAND_COLUMNS, *[columns.ESTIMATED] * demand.estimated]
    mark = ["yes"] * demand.estimated
    clock, name = cache(format_clock), cache(guarded)
    for start, end, origin, destination, passengers in demand.rows():
        count = repr(passengers).removesuffix(".0")
        yield clock(start), clock(end), name(origin), name(destination), count, *mark


def _record_rows(kind: type, records: Sequence[object]) -> _Rows:
    return _table_rows(columns.clean_table(kind, records))


def _table_rows(table: columns.CleanTable) -> _Rows:
    fields, rows = table
    yield list(fields)
    for row in rows:
        yield list(map(_text, fields.values(), row))


def _parameter_rows(parameters: Parameters) -> _Rows:
    yield columns.PARAMETER_COLUMNS
    for name, field in columns.used_fields(Parameters, [parameters]).items():
        yield name, field.format(getattr(parameters, name))


def _text(field: Field, value: object) -> str:
    return guarded(field.format(value)) if field.kind == "text" else field.format(value)
