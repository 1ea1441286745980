"""How far apart the stations are, from the best source that the feed has."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.formats.gtfs.archive import Archive
from engine.formats.gtfs.places import EARTH_RADIUS_KM, Place
from engine.formats.gtfs.runs import Run, parse_number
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


def section_lengths(
    archive: Archive, line: Sequence[Place], runs: Sequence[Run]
) -> tuple[Floats, str]:
    """In kilometres, with a note that says where they came from."""
    straight = np.array([here.km_to(there) for here, there in pairwise(line)])
    stated = _stated(line, runs)
    if unit := _unit(stated, straight):
        lengths, note = np.where(np.isnan(stated), straight, stated * unit), tr(_UNITS[unit])
    elif (along := _along_shape(archive, line, runs, straight)) is not None:
        lengths, note = along, tr("Distances are measured along the route's shape.")
    else:
        lengths = straight
        note = tr("Distances are straight lines between the stations, so a little short.")
    if not (known := lengths >= _SHORTEST_SECTION_KM).all():
        lengths = np.where(known, lengths, lengths[known].mean() if known.any() else 1.0)
        guessed = tr(
            "The feed gives no length for {count} sections. They are guessed: correct them.",
            count=int((~known).sum()),
        )
        note = f"{note} {guessed}" if known.any() else guessed
    return lengths, note


def _stated(line: Sequence[Place], runs: Sequence[Run]) -> Floats:
    """The median shape_dist_traveled over each section; NaN where there is none."""
    index = {place.id: k for k, place in enumerate(line)}
    seen: list[list[float]] = [[] for _ in line[1:]]
    for here, there in (pair for run in runs for pair in pairwise(run.calls)):
        if (length := abs(there.distance - here.distance)) > 0:
            seen[min(index[here.stop], index[there.stop])].append(length)
    return np.array([np.median(lengths) if lengths else math.nan for lengths in seen])


def _unit(stated: Floats, straight: Floats) -> float | None:
    """The smallest unit in which the track is not shorter than the crow flies."""
    both = ~np.isnan(stated) & (straight > 0)
    if both.any():
        ratio = stated[both].sum() / straight[both].sum()
        return next((u for u in _UNITS if _LEAST_DETOUR <= ratio * u <= _MOST_DETOUR), None)
    if np.isnan(stated).all():
        return None
    return 0.001 if np.nanmedian(stated) > _LONGEST_SECTION_KM else 1.0


def _along_shape(
    archive: Archive, line: Sequence[Place], runs: Sequence[Run], straight: Floats
) -> Floats | None:
    """Along the commonest shape of the full-length trips, if it passes the stations in order."""
    shapes = Counter(run.shape for run in runs if run.shape and len(run.calls) == len(line))
    if not shapes or "shapes.txt" not in archive or np.isnan(straight).any():
        return None
    columns = ["shape_pt_sequence", "shape_pt_lat", "shape_pt_lon"]
    try:
        table = archive.table(
            "shapes.txt", ["shape_id", *columns], only=[shapes.most_common()[0][0]]
        )
        points = np.array(sorted([*map(parse_number, row)] for row in table[columns].to_numpy()))
    except InputError:  # A faulty drawing of the route is no reason to refuse its timetable.
        return None
    if len(points) < 2:
        return None
    # A flat map is exact enough over one city.
    scale = math.radians(EARTH_RADIUS_KM) * np.array([1, math.cos(math.radians(line[0].lat))])
    track = points[:, 1:] * scale
    lengths: Floats = np.diff([_km_along(track, scale * (place.lat, place.lon)) for place in line])
    in_order = (lengths > 0).all() or (lengths < 0).all()
    return (
        abs(lengths) if in_order and abs(lengths.sum()) <= _MOST_DETOUR * straight.sum() else None
    )


def _km_along(track: Floats, point: Floats) -> float:
    """Where the track passes nearest to the point; NaN if it does not come near."""
    steps = np.diff(track, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    shares = np.clip(((point - track[:-1]) * steps).sum(axis=1) / (lengths**2 + 1e-18), 0, 1)
    misses = np.linalg.norm(track[:-1] + shares[:, None] * steps - point, axis=1)
    k = int(misses.argmin())
    near = misses[k] <= _OFF_THE_SHAPE_KM
    return float(lengths[:k].sum() + shares[k] * lengths[k]) if near else math.nan
