"""A plan's bands as they would be written if they were timed at another station."""

from collections.abc import Iterable

from engine.model.shape import DOWN, UP
from engine.search.routes import Route
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.pattern import Bands, Pattern, overlaid


def timed_for(
    pricer: PatternPricer, plan: PricedPattern, routes: Iterable[Route], step: int
) -> Pattern:
    """The same trains, to the nearest `step`, timed where these routes would be."""
    at = pricer.railway.references(routes) or (0, 0)
    up, down = (_timed_at(pricer, plan, way, at[way], step) for way in (UP, DOWN))
    return up, down


def _timed_at(
    pricer: PatternPricer, plan: PricedPattern, direction: int, position: int, step: int
) -> Bands:
    bands, timed = plan.pattern[direction], plan.ways[direction]
    reference = pricer.references(plan.pattern)[direction]
    least = pricer.railway.stops["offset"][direction]
    moved: Bands = ()
    for i, band in enumerate(bands if position != reference else ()):
        rows = timed.rows_of(i, left_out_too=True)
        trains = timed.traffic.trains[rows]
        passing = rows[(trains["first"] <= position) & (position < trains["last"])][:1]
        takes = least[position] - least[reference]
        takes = timed.offsets_of(passing)[0, position] if len(passing) else takes
        later = round(takes / step) * step
        moved = overlaid(moved, (band._replace(start=band.start + later, end=band.end + later),))
    return moved or bands
