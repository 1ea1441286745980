"""One sentence on how much was read."""

from collections.abc import Sequence

from engine.edits.line.layout import known_shape, terminal_names
from engine.formats.tables.reading import listed
from engine.model.clock import format_clock, format_duration
from engine.model.demand import Demand
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from engine.text import tr


def stations_summary(stations: Sequence[Station]) -> str:
    names = listed(station.name for station in stations)
    return tr("{count} stations: {names}.", count=len(stations), names=names)


def sections_summary(sections: Sequence[Section]) -> str:
    km = sum(section.km for section in sections)
    return tr("{count} sections, {km:,.1f} km in all.", count=len(sections), km=km)


def shape_summary(scenario: Scenario) -> str:
    """The ring or the branches, and which way is up. Empty if the stations lie in a row."""
    shape = known_shape(scenario)
    if shape and shape.is_ring:
        return tr(
            "The line is a ring. Up is from {first} towards {second}.",
            first=scenario.names[shape.order[0]],
            second=scenario.names[shape.order[1]],
        )
    if shape and shape.junctions:
        return tr(
            "The line branches at {junctions}. Up is from {starts} to {ends}.",
            junctions=listed(scenario.names[k] for k in shape.junctions),
            starts=terminal_names(scenario, DOWN),
            ends=terminal_names(scenario, UP),
        )
    return ""


def periods_summary(periods: Sequence[Period]) -> str:
    return tr(
        "{count} periods, from {start} to {end}.",
        count=len(periods),
        start=format_clock(periods[0].start),
        end=format_clock(periods[-1].end),
    )


def first_last_summary(rows: Sequence[FirstLast]) -> str:
    if not rows:
        return tr("No first or last trains.")
    names = listed(dict.fromkeys(row.station for row in rows))
    return tr("{count} rows of first and last trains, at {names}.", count=len(rows), names=names)


def service_summary(plan: ServicePlan) -> str:
    if not plan.bands:
        return tr("No bands.")
    return tr(
        "{count} bands, from {start} to {end}. The shortest headway is {headway}.",
        count=len(plan.bands),
        start=format_clock(min(band.start for band in plan.bands)),
        end=format_clock(max(band.end for band in plan.bands)),
        headway=format_duration(min(band.headway_s for band in plan.bands)),
    )


def demand_summary(demand: Demand) -> str:
    if not len(demand):
        return tr("No passengers.")
    summary = tr(
        "{passengers:,.0f} passengers between {stations} stations, from {start} to {end}, in "
        "{rows:,} rows.",
        passengers=demand.total,
        stations=len(demand.stations),
        start=format_clock(int(demand.start.min())),
        end=format_clock(int(demand.end.max())),
        rows=len(demand),
    )
    return tr("An estimate of {summary}", summary=summary) if demand.estimated else summary


def timetable_summary(timetable: Timetable) -> str:
    summary = tr(
        "{trips:,} trips at {stations} stations, from {start} to {end}.",
        trips=len(timetable),
        stations=len({station for trip in timetable for station in trip.stations}),
        start=format_clock(timetable.trips[0].start),
        end=format_clock(max(trip.end for trip in timetable)),
    )
    if empty := sum(trip.empty for trip in timetable):
        return f"{summary} {tr('Empty runs among them: {count:,}.', count=empty)}"
    return summary


def scenario_summary(scenario: Scenario, timetable: Timetable) -> str:
    return tr(
        "{stations} stations, {periods} periods, {passengers:,.0f} passengers and {trips:,} trips.",
        stations=len(scenario.stations),
        periods=len(scenario.periods),
        passengers=scenario.demand.total,
        trips=len(timetable),
    )
