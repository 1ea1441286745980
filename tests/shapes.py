"""Synthetic lines with branches, in a ring, and with passing tracks."""

import random
from dataclasses import replace
from itertools import pairwise

from engine.model.fields import UNLIMITED
from engine.model.line import Section
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lines import generated_line, make_trip


def branched_line(seed, hours=None, **parameters):
    """It has two branches at one end, or at both, and its stations are in no useful order."""
    rng = random.Random(f"branched {seed}")
    trunk = list(range(rng.randint(2, 4)))
    links, terminals = list(pairwise(trunk)), []
    for end, ways in zip((0, -1), rng.choice([(1, 2), (1, 2), (2, 1), (2, 2)]), strict=True):
        for _ in range(ways):
            branch = [trunk[end], *range(len(links) + 1, len(links) + 1 + rng.randint(1, 2))]
            links += pairwise(branch if end else branch[::-1])
            terminals.append(branch[-1])
    depots = {terminals[0], *(k for k in terminals if rng.random() < 0.6)}
    return _joined(seed, links, terminals, depots, hours, parameters)


def ring_line(seed, hours=None, **parameters):
    rng = random.Random(f"ring {seed}")
    count = rng.randint(5, 9)
    links = [(k, (k + 1) % count) for k in range(count)]
    return _joined(seed, links, [], {rng.randrange(count)}, hours, parameters)


def express_line(seed, hours=None, **parameters):
    rng = random.Random(f"express {seed}")
    values = {"stop_loss_s": rng.choice([30, 50]), "min_headway_s": 90, "platform_clearance_s": 30}
    line = generated_line(seed, rng.randint(6, 9), hours, [0, -1], **values | parameters)
    passing = rng.sample(range(1, len(line.stations) - 1), 2)
    stations = [replace(s, passing_tracks=int(k in passing)) for k, s in enumerate(line.stations)]
    return replace(line, stations=stations)


def mixed_line(seed, hours=None, **parameters):
    """Branches or a ring, with passing tracks."""
    rng = random.Random(f"mixed {seed}")
    line = rng.choice([branched_line, ring_line])(seed, hours, **{"stop_loss_s": 40} | parameters)
    through = [k for k, ways in enumerate(zip(*line.shape.onward, strict=True)) if all(ways)]
    passing = {k: rng.randint(1, 2) for k in rng.sample(through, 2)}
    stations = [replace(s, passing_tracks=passing.get(k, 0)) for k, s in enumerate(line.stations)]
    return replace(line, stations=stations)


SHAPES = (branched_line, ring_line, express_line)


def wandering_trains(scenario, seed, trains=8):
    """Trips that fit the line but heed no rule: they turn, run on, pass and run empty at random."""
    rng, shape, trips = random.Random(f"wandering {seed}"), scenario.shape, []
    for train in range(trains):
        here, way = rng.randrange(shape.stations), rng.choice([UP, DOWN])
        time = rng.randrange(scenario.opens - 300, scenario.closes - 1800, rng.choice([1, 300]))
        for _ in range(rng.randint(1, 6)):
            way = 1 - way if not shape.onward[way][here] or rng.random() < 0.2 else way
            way = way if shape.onward[way][here] else 1 - way
            paths = [path for k in range(shape.stations) if (path := shape.path(here, k, way))]
            path = rng.choice([max(paths, key=len), rng.choice(paths)])
            express = rng.random() < 0.4
            labels = {
                "duty": str(train),
                "unit": str(train % 6),
                "empty": rng.random() < 0.15,
                "passed": [scenario.names[k] for k in path[1:-1] if express and rng.random() < 0.6],
            }
            name, dwell = f"T{len(trips)}", rng.choice([20, 45, 200])
            trips.append(make_trip(scenario, name, here, path[-1], time, dwell, way, **labels))
            here, time = path[-1], trips[-1].end + rng.choice([10, 40, 300])
    return Timetable(trips)


def _joined(seed, links, terminals, depots, hours, parameters):
    rng = random.Random(f"sections {seed}")
    line = generated_line(seed, 1 + max(map(max, links)), hours, **parameters)
    stations = [
        replace(
            station,
            km=0,
            run_up_s=0,
            run_down_s=0,
            turn_tracks=rng.randint(2, 3) if k in {*terminals, *depots} else rng.choice([0, 0, 1]),
            depot_units=UNLIMITED if k in depots else 0,
        )
        for k, station in enumerate(line.stations)
    ]
    sections = [
        Section(f"S{a}", f"S{b}", rng.randint(6, 20) / 10, run, run + rng.randint(-5, 5))
        for a, b in links
        for run in [rng.randint(60, 150)]
    ]
    return replace(line, stations=stations, sections=sections)
