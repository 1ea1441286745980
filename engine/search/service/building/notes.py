"""Telling the planner where a built day differs from the letter of its service plan."""

from collections.abc import Iterator
from dataclasses import replace

from engine.evaluation import Evaluation
from engine.model.clock import format_clock, format_duration
from engine.model.service import DIRECTIONS, ServicePlan
from engine.search.draft.draft import NONE
from engine.search.operation.records import BAND, FIRST
from engine.search.service.building.pricing import PricedPattern
from engine.search.service.pattern import bands_running
from engine.text import tr


def notes_on(plan: Evaluation, service: ServicePlan, priced: PricedPattern) -> tuple[str, ...]:
    trains = [
        (way.traffic.trains, way.traffic.series[way.traffic.trains["series"]])
        for way in priced.ways
    ]
    counts = {
        "left_out": sum(int((~t["runs"] & (s[:, BAND] != NONE)).sum()) for t, s in trains),
        "cut": sum(int((t["runs"] & (t["first"] != s[:, FIRST])).sum()) for t, s in trains),
        "added": sum(
            int((t["runs"] & ~t["pinned"] & (s[:, BAND] == NONE)).sum()) for t, s in trains
        ),
        "empty": plan.figures.empty_trips,
    }
    sentences = {
        "left_out": tr(
            "Trips left out because they would lie outside the service day: {count:,}.",
            count=counts["left_out"],
        ),
        "cut": tr("Trips that run empty until the line opens: {count:,}.", count=counts["cut"]),
        "added": tr(
            "Trips added to keep the first and last trains: {count:,}.", count=counts["added"]
        ),
        "empty": tr(
            "Empty runs that bring trains in and take them out: {count:,}, of {km:,.0f} km in all.",
            count=counts["empty"],
            km=plan.figures.empty_km,
        ),
    }
    return (*_late_bands(service, priced), *(sentences[key] for key in counts if counts[key]))


def _late_bands(service: ServicePlan, priced: PricedPattern) -> Iterator[str]:
    """Notes on the bands whose first train is more than a headway from the planner's time."""
    for name, way in zip(DIRECTIONS, priced.ways, strict=True):
        for i, band in enumerate(bands_running(service, name)):
            slots = way.nominal[way.rows_of(i, left_out_too=True)].tolist()
            one_way = replace(band, direction=name).label
            if not slots:
                yield tr("The band {band} is too short to hold a train.", band=one_way)
            elif abs(slots[0] - band.start) > band.headway_s:
                yield tr(
                    "The band {band} starts at {start}, {shift} from its time, to keep its "
                    "distance from the trains before it.",
                    band=one_way,
                    start=format_clock(slots[0]),
                    shift=format_duration(abs(slots[0] - band.start)),
                )
