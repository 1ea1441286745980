"""A plan's figures as text and as JSON."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from itertools import groupby
from typing import TYPE_CHECKING

from engine.circulation.roster import overnight_stock
from engine.conflicts.conflict import Conflict
from engine.errors import RailplanError
from engine.model.clock import format_clock, format_duration
from engine.model.service import Band, NamedRoute, ServicePlan
from engine.search.solution import BandError
from engine.wording.figures import money, whole

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_CONFLICTS_SPELLED_OUT = 20
# Programs may rely on the order of the keys, so the figures after this one come last of all.
_LAST_LEADING_FIGURE = "units"


def print_json(evaluation: "Evaluation", extra: Mapping[str, object]) -> None:
    print(json.dumps(described_plan(evaluation, extra), indent=1))


def described_plan(evaluation: "Evaluation", extra: Mapping[str, object]) -> dict[str, object]:
    figures = asdict(evaluation.figures)
    leading = list(figures)[: list(figures).index(_LAST_LEADING_FIGURE) + 1]
    report = {name: figures[name] for name in leading} | {
        "conflicts": evaluation.conflict_counts,
        "conflict_list": [_described(conflict) for conflict in evaluation.conflicts],
        "overnight_units": overnight_stock(evaluation.timetable, evaluation.roster),
        "demand_left_out": evaluation.scenario.left_out._asdict(),
    }
    return report | dict(extra) | figures


def print_summary(evaluation: "Evaluation", currency: str) -> None:
    figures, scenario = evaluation.figures, evaluation.scenario
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    overnight = "; ".join(f"{count} at {depot}" for depot, count in stock.items())
    lines = {
        "Trips": f"{figures.trips:,}" + _empty_part(figures.empty_trips),
        "Duties": f"{figures.duties:,}",
        "Units": f"{figures.units:,} (overnight: {overnight or 'none'})",
        "Train-km": f"{figures.train_km:,.0f}" + _empty_part(figures.empty_km),
        "Train-hours": f"{figures.train_hours:,.1f}",
        "Hours on duty": f"{figures.duty_min / 60:,.1f}",
        "Commercial speed": f"{figures.commercial_speed_kmh:.1f} km/h",
        "Headway changes": f"{figures.headway_changes:,}",
        "Passengers carried": f"{figures.carried:,.0f}",
        "Stranded": f"{figures.stranded:,.0f}",
        "Mean wait": f"{format_duration(figures.mean_wait_min * 60)} min",
        "Highest load": f"{figures.max_load:,.0f} of {scenario.parameters.capacity:,.0f}",
        "Travel cost": money(whole(figures.travel_cost), currency),
        "Stranded cost": money(whole(figures.stranded_cost), currency),
        "Operating cost": money(whole(figures.operating_cost), currency),
        "Weighted total": money(whole(figures.objective), currency),
        "Controllable cost": money(whole(figures.controllable_cost), currency)
        + " (the part of it that a plan can change)",
        "Conflicts": f"{len(evaluation.conflicts) or 'none'}",
    }
    for label, value in lines.items():
        print(f"{label:<20}{value}")
    for conflict in evaluation.conflicts[:_CONFLICTS_SPELLED_OUT]:
        print(f"  {format_clock(conflict.start, seconds=True)}  {conflict.sentence}")
    if (more := len(evaluation.conflicts) - _CONFLICTS_SPELLED_OUT) > 0:
        print(f"  ... and {more:,} more; --json lists them all.")
    for note in scenario.demand_notes():
        print(note)


def print_bands(service: ServicePlan) -> None:
    width = max((len(band.label) for band in service.bands), default=0)
    print("Service plan")
    for band in service.bands:
        line = (
            f"  {band.label:<{width}}  every {format_duration(band.headway_s):>5}  {_cycle(band)}"
        )
        print(line.rstrip() + ("  (locked)" if band.locked else ""))


def described_bands(service: ServicePlan | None) -> list[dict[str, object]] | None:
    return [asdict(band) for band in service.bands] if service else None


def described_refusal(error: RailplanError) -> dict[str, object]:
    report: dict[str, object] = {"error": str(error)}
    if isinstance(error, BandError):
        report |= {"band": asdict(error.band), "suggestion": described_bands(error.suggestion)}
    return report


def _cycle(band: Band) -> str:
    """The routes that the band's trains take in turn."""
    repeats = ((len(list(same)), _route(route)) for route, same in groupby(band.routes))
    return ", ".join(f"{count} x {route}" if count > 1 else route for count, route in repeats)


def _route(route: NamedRoute) -> str:
    one, *between, other = route
    ends = f"lap from {one}" if one == other else f"{one} - {other}"
    if calls := [name for name in between if name not in (one, other)]:
        return f"{ends} (calls at {'; '.join(calls)})"
    return f"{ends} (non-stop)" if between else ends


def _empty_part(amount: float) -> str:
    return f" ({amount:,.0f} empty)" if amount else ""


def _described(conflict: Conflict) -> dict[str, object]:
    names = ("rule", "trips", "station", "start", "end", "shortfall", "sentence")
    return {name: getattr(conflict, name) for name in names}
