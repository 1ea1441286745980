"""Telling the planner where a built day differs from the letter of its service plan."""

from collections.abc import Iterator
from dataclasses import replace

from engine.evaluation import Evaluation
from engine.model.clock import format_clock, format_duration
from engine.model.service import DIRECTIONS, ServicePlan
from engine.search.draft.draft import NONE
from engine.search.service.pattern import bands_running
from engine.search.service.pricing import PricedPattern
from engine.text import tr


def notes_on(plan: Evaluation, service: ServicePlan, priced: PricedPattern) -> tuple[str, ...]:
    timed = [band for way in priced.ways for band in way.bands if band]
    trips = [band.timed.trips for band in timed]
    counts = {
        "left_out": sum(len(band.left_out) for band in timed),
        "cut": sum(
            int(((t["pin"] == NONE) & (t["serves_from"] > t["empty_before"])).sum()) for t in trips
        ),
        "added": sum(int((b.slots["fixed"] & (b.timed.trips["pin"] == NONE)).sum()) for b in timed),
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
    """Those whose first train is more than a headway from where the planner put it."""
    for name, way in zip(DIRECTIONS, priced.ways, strict=True):
        for band, timed in zip(bands_running(service, name), way.bands, strict=True):
            one_way = replace(band, direction=name).label
            if not timed or not (timed.own_trains or timed.left_out):
                yield tr("The band {band} is too short to hold a train.", band=one_way)
            elif abs(timed.first_train - band.start) > band.headway_s:
                yield tr(
                    "The band {band} starts at {start}, {shift} from its time, to keep its "
                    "distance from the trains before it.",
                    band=one_way,
                    start=format_clock(timed.first_train),
                    shift=format_duration(abs(timed.first_train - band.start)),
                )
