"""The rows that say how the scenarios of a project differ from each other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from engine.comparison.rows import (
    BASELINE,
    NEUTRAL,
    ComparedRow,
    ComparedValue,
    compared,
    same_demand,
)
from engine.edits.service.route_text import write_cycle
from engine.model.clock import format_clock
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import Band
from engine.text import tr
from engine.wording.figures import exact, minutes, setting_label, setting_number, whole
from engine.wording.shares import shown_value

_MOST_ROWS_A_TABLE, _LONGEST_TEXT = 5, 40
_BAND_HEADWAY = fields_of(Band)["headway_s"]


def input_rows(cases: Sequence[Case], currency: str = "") -> Iterator[ComparedRow]:
    """The demand, and whatever else differs between the scenarios or their optimisers."""
    yield from scenario_rows([case.scenario for case in cases], currency)
    bands = [case.service.bands for case in cases]
    yield from _table_rows(tr("Bands of the service plan"), Band, bands)
    yield from _route_rows(cases)
    yield from _field_rows(SearchOptions, [case.options for case in cases])
    routes = [", ".join(map(" – ".join, case.options.routes)) or tr("all") for case in cases]
    yield from _text_rows(tr("Short routes"), routes)
    calls = [", ".join(case.options.calls) or tr("not set") for case in cases]
    yield from _text_rows(tr("Expresses call at"), calls)


def scenario_rows(scenarios: Sequence[Scenario], currency: str) -> Iterator[ComparedRow]:
    """The demand's total, and then only what differs."""
    demands = [scenario.demand for scenario in scenarios]
    guessed = [demand.estimated for demand in demands]
    totals = compared([demand.total for demand in demands], NEUTRAL, guessed)
    cells = (
        cell._replace(change=tr("differs"), difference=None)
        if cell.change == "=" and not same_demand(scenario, scenarios[BASELINE])
        else cell
        for cell, scenario in zip(totals, scenarios, strict=True)
    )
    yield ComparedRow(tr("Journeys in the demand"), "", tuple(cells))
    for label, kind, table in [
        (tr("Stations"), Station, "stations"),
        (tr("Sections"), Section, "sections"),
        (tr("Periods"), Period, "periods"),
        (tr("First and last trains"), FirstLast, "first_last"),
    ]:
        yield from _table_rows(label, kind, [getattr(s, table) for s in scenarios])
    yield from _field_rows(Parameters, [s.parameters for s in scenarios], currency)


def _route_rows(cases: Sequence[Case]) -> Iterator[ComparedRow]:
    """A row for each of the first few bands that all the service plans have, with other routes."""
    cycles = [{band.label: band.routes for band in case.service.bands} for case in cases]
    shared = (label for label in cycles[BASELINE] if all(label in one for one in cycles))
    differing = (label for label in shared if len({one[label] for one in cycles}) > 1)
    for label in islice(differing, _MOST_ROWS_A_TABLE):
        texts = [write_cycle(one[label], c.scenario) for one, c in zip(cycles, cases, strict=True)]
        title = tr("{setting}, {place}", setting=tr("Routes"), place=label)
        yield from _text_rows(f"    {title}", texts)


def _text_rows(label: str, texts: Sequence[str]) -> Iterator[ComparedRow]:
    if len(set(texts)) > 1:
        cells = (
            ComparedValue(
                t[:_LONGEST_TEXT] + "…" * (len(t) > _LONGEST_TEXT), _sameness(t, texts[BASELINE])
            )
            for t in texts
        )
        yield ComparedRow(label, "\n".join(texts), tuple(cells))


def _table_rows(label: str, kind: type, tables: Sequence[tuple[Any, ...]]) -> Iterator[ComparedRow]:
    """The table's length, and the first few cells that differ in rows which all of them have."""
    if len(set(tables)) == 1:
        return
    lengths = (
        ComparedValue(whole(len(t)), _sameness(t, tables[BASELINE]), number=len(t)) for t in tables
    )
    yield ComparedRow(label, "", tuple(lengths))
    cells = _cell_rows(kind, [{_title(row): row for row in table} for table in tables])
    yield from islice(cells, _MOST_ROWS_A_TABLE)
    if more := sum(1 for _ in cells):
        text = tr("… and {count:,} more", count=more)
        yield ComparedRow(f"    {text}", "", (ComparedValue(""),) * len(tables))


def _cell_rows(kind: type, tables: Sequence[Mapping[str, Any]]) -> Iterator[ComparedRow]:
    for title in tables[BASELINE]:
        if all(title in table for table in tables):
            for row in _field_rows(kind, [table[title] for table in tables]):
                label = tr("{setting}, {place}", setting=row.label, place=title)
                yield row._replace(label=f"    {label}", help=f"{label}\n{row.help}")


def _title(record: Station | Section | Period | FirstLast | Band) -> str:
    if isinstance(record, Band):
        return record.label
    if isinstance(record, Section):
        return f"{record.from_station} → {record.to_station}"
    if isinstance(record, Period):
        return f"{format_clock(record.start)}–{format_clock(record.end)}"
    return record.name if isinstance(record, Station) else f"{record.station} → {record.towards}"


def _field_rows(kind: type, records: Sequence[object], currency: str = "") -> Iterator[ComparedRow]:
    for name, field in fields_of(kind).items():
        values = [getattr(record, name) for record in records]
        if len(set(values)) == 1:
            continue
        if field is _BAND_HEADWAY:
            yield _headway_row(values)
            continue
        if field.kind in ("number", "whole") and not {None, UNLIMITED} & set(values):
            shown = [shown_value(field, value) for value in values]
            cells = compared(shown, NEUTRAL._replace(text=exact))
        else:
            cells = tuple(
                setting_cell(field, value)._replace(change=_sameness(value, values[BASELINE]))
                for value in values
            )
        yield ComparedRow(setting_label(field, currency), tr(field.help), cells, decimals=None)


def _headway_row(headways_s: Sequence[int]) -> ComparedRow:
    """A band's headways in minutes and seconds, as on the Service page."""
    field, figure = _BAND_HEADWAY, NEUTRAL._replace(text=minutes)
    cells = compared([seconds / 60 for seconds in headways_s], figure)
    return ComparedRow(tr(field.label), tr(field.help), cells, figure.unit, figure.decimals)


def setting_cell(field: Field, value: Any) -> ComparedValue:
    is_number = field.kind in ("number", "whole") and value not in (None, UNLIMITED)
    return ComparedValue(
        _text(field, value), number=shown_value(field, value) if is_number else None
    )


def _sameness(value: object, base: object) -> str:
    return "=" if value == base else tr("differs")


def _text(field: Field, value: Any) -> str:
    if value is None:
        return tr("not set")
    if field.kind == "flag":
        return tr("yes") if value else tr("no")
    if field.kind == "choice":
        return tr(dict(field.choices)[value])
    if field.kind == "clock":
        return format_clock(value)
    return tr("unlimited") if value == UNLIMITED else setting_number(field, value)
