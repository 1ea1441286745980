"""How far apart the stations are, from the best source that the feed has."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.formats.gtfs.archive import Archive
from engine.formats.gtfs.feed_trips import FeedTrip, parse_number
from engine.formats.gtfs.places import EARTH_RADIUS_KM, Place
from engine.formats.inference.shape.courses import Course, course_of, some_of
from engine.model.scenario import Scenario
from engine.text import phrase, tr

# GTFS leaves the unit open. In kilometres, smallest first.
_UNITS = {
    0.0003048: phrase("The feed's distances are taken to be in feet."),
    0.001: phrase("The feed's distances are taken to be in metres."),
    1.0: phrase("The feed's distances are taken to be in kilometres."),
    1.609344: phrase("The feed's distances are taken to be in miles."),
}
# A track's length over the straight lines between its stations.
_LEAST_DETOUR, _MOST_DETOUR = 0.8, 2.5
_LONGEST_SECTION_KM = 50
_SHORTEST_SECTION_KM = 0.001
_OFF_THE_SHAPE_KM = 0.3


class Lengths(NamedTuple):
    km: Floats
    note: str  # Where they came from.
    are_estimates: bool


def section_lengths(
    archive: Archive, line: Scenario, places: Sequence[Place], feed_trips: Sequence[FeedTrip]
) -> Lengths:
    """Each section's length. `places` are in the order of the line's stations."""
    straight = np.array([places[here].km_to(places[there]) for here, there in line.shape.links])
    courses = [(trip, course) for trip in feed_trips if (course := course_of(line, trip.stops))]
    stated = _stated(len(straight), [pair for pair in courses if not _goes_back(pair[0])])
    if unit := _unit(stated, straight):
        lengths, note = np.where(np.isnan(stated), straight, stated * unit), tr(_UNITS[unit])
    elif not np.isnan(along := _along_shapes(archive, line, places, courses, straight)).all():
        lengths = np.where(np.isnan(along), straight, along)
        note = tr("Distances are measured along the route's shape.")
    else:
        lengths = straight
        note = tr("Distances are straight lines between the stations, so a little short.")
    are_estimates = lengths is straight
    if faulty := [trip.name for trip, _ in courses if _goes_back(trip)]:
        ignored = tr(
            "The distances of some trips go back on the way, and are not used: {trips}.",
            trips=some_of(faulty),
        )
        note = f"{ignored} {note}"
    if not (known := lengths >= _SHORTEST_SECTION_KM).all():
        lengths = np.where(known, lengths, lengths[known].mean() if known.any() else 1.0)
        guessed = tr(
            "The feed gives no length for {count} sections. They are guessed: correct them.",
            count=int((~known).sum()),
        )
        note = f"{note} {guessed}" if known.any() else guessed
    return Lengths(lengths, note, are_estimates or not known.all())


def _goes_back(trip: FeedTrip) -> bool:
    """Some feeds count down all the way in one direction, which does no harm."""
    steps = np.diff([call.distance for call in trip.calls if not math.isnan(call.distance)])
    return bool((steps < 0).any() and (steps > 0).any())


def _stated(sections: int, courses: Sequence[tuple[FeedTrip, Course]]) -> Floats:
    """The median shape_dist_traveled over each section; NaN where there is none."""
    seen: list[list[float]] = [[] for _ in range(sections)]
    for trip, course in courses:
        for (here, there), (k, on) in zip(
            pairwise(trip.calls), pairwise(course.listed), strict=True
        ):
            if on == k + 1 and (length := abs(there.distance - here.distance)) > 0:
                seen[course.sections[k]].append(length)
    return np.array([np.median(lengths) if lengths else math.nan for lengths in seen])


def _unit(stated: Floats, straight: Floats) -> float | None:
    """The smallest unit in which the track is about as long as the straight line."""
    both = ~np.isnan(stated) & (straight > 0)
    if both.any():
        ratio = stated[both].sum() / straight[both].sum()
        return next((u for u in _UNITS if _LEAST_DETOUR <= ratio * u <= _MOST_DETOUR), None)
    if np.isnan(stated).all():
        return None
    return 0.001 if np.nanmedian(stated) > _LONGEST_SECTION_KM else 1.0


def _along_shapes(
    archive: Archive,
    line: Scenario,
    places: Sequence[Place],
    courses: Sequence[tuple[FeedTrip, Course]],
    straight: Floats,
) -> Floats:
    """Along the commonest shapes of the longest trips; NaN where none fits the stations."""
    lengths = np.full(len(straight), np.nan)
    if "shapes.txt" not in archive or np.isnan(straight).any():
        return lengths
    drawn = Counter(
        (trip.shape, course)
        for trip, course in courses
        if trip.shape and len(trip.calls) == len(course.stations) <= len(straight) + 1
        if line.sections or len(trip.calls) == len(places)
    )
    chosen, covered = [], set[int]()
    for shape, course in sorted(drawn, key=lambda d: (-len(d[1].sections), -drawn[d])):
        if not covered.issuperset(course.sections):
            chosen.append((shape, course))
            covered.update(course.sections)
    tracks = _tracks(archive, [shape for shape, _ in chosen]) if chosen else {}
    for shape, course in reversed(chosen):
        sections = list(course.sections)
        if len(track := tracks.get(shape, np.zeros(0))) > 1:
            own = _along_track(track, [places[k] for k in course.stations], places[0].lat)
            if (own > 0).all() and own.sum() <= _MOST_DETOUR * straight[sections].sum():
                lengths[sections] = own
    return lengths


def _tracks(archive: Archive, shapes: Sequence[str]) -> dict[str, Floats]:
    """Each shape's points in order, as latitude and longitude."""
    columns = ["shape_pt_sequence", "shape_pt_lat", "shape_pt_lon"]
    try:
        table = archive.table("shapes.txt", ["shape_id", *columns], only=shapes)
        rows = {shape: table[table.shape_id == shape][columns].to_numpy() for shape in shapes}
        return {
            shape: np.array(sorted([*map(parse_number, row)] for row in points))[:, 1:]
            for shape, points in rows.items()
            if len(points)
        }
    except InputError:  # A faulty drawing of the route is no reason to refuse its timetable.
        return {}


def _along_track(points: Floats, stations: Sequence[Place], latitude: float) -> Floats:
    """From each station to the next, whichever way the track is drawn."""
    # A flat map is exact enough over one city.
    scale = math.radians(EARTH_RADIUS_KM) * np.array([1, math.cos(math.radians(latitude))])
    track = points * scale
    lengths: Floats = np.diff([_km_along(track, scale * (at.lat, at.lon)) for at in stations])
    lengths *= np.sign(np.median(lengths))
    if stations[0] == stations[-1]:  # One section of a lap spans the ends of its drawing.
        lengths[lengths < 0] += np.linalg.norm(np.diff(track, axis=0), axis=1).sum()
    return lengths


def _km_along(track: Floats, point: Floats) -> float:
    """Where the track passes nearest to the point; NaN if it does not come near."""
    steps = np.diff(track, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    shares = np.clip(((point - track[:-1]) * steps).sum(axis=1) / (lengths**2 + 1e-18), 0, 1)
    misses = np.linalg.norm(track[:-1] + shares[:, None] * steps - point, axis=1)
    k = int(misses.argmin())
    near = misses[k] <= _OFF_THE_SHAPE_KM
    return float(lengths[:k].sum() + shares[k] * lengths[k]) if near else math.nan
