"""One sentence on how much was read."""

from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr


def demand_summary(demand: Demand) -> str:
    if not len(demand):
        return tr("No passengers.")
    return tr(
        "{passengers:,.1f} passengers between {stations} stations, from {start} to {end}, in "
        "{rows:,} rows.",
        passengers=demand.total,
        stations=len(demand.stations),
        start=format_clock(int(demand.start.min())),
        end=format_clock(int(demand.end.max())),
        rows=len(demand),
    )


def timetable_summary(timetable: Timetable) -> str:
    return tr(
        "{trips:,} trips at {stations} stations, from {start} to {end}.",
        trips=len(timetable),
        stations=len({station for trip in timetable for station in trip.stations}),
        start=format_clock(timetable.trips[0].start),
        end=format_clock(max(trip.end for trip in timetable)),
    )


def scenario_summary(scenario: Scenario, timetable: Timetable) -> str:
    return tr(
        "{stations} stations, {periods} periods, {passengers:,.0f} passengers and {trips:,} trips.",
        stations=len(scenario.stations),
        periods=len(scenario.periods),
        passengers=scenario.demand.total,
        trips=len(timetable),
    )
