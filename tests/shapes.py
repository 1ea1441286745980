"""Synthetic lines with branches, in a ring, and with passing tracks."""

import random
from dataclasses import replace
from itertools import pairwise, product

from engine.circulation.duties import build_duties
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lines import generated_line, make_trip


def _small_line(links, depots, passing="", **parameters):
    """Open from 06:00 to 08:00. Each section is 1 km and 100 s, and each stop 30 s."""
    stations = [
        Station(
            name,
            min_dwell_s=30,
            turn_tracks=2 * (name in depots),
            depot_units=UNLIMITED if name in depots else 0,
            passing_tracks=int(name in passing),
        )
        for name in sorted({*"".join(links)})
    ]
    sections = [Section(*link, 1, 100, 100) for link in links]
    rates = Parameters(min_headway_s=90, **parameters)
    return Scenario(
        stations, [Period(6 * 3600, 8 * 3600, 900)], parameters=rates, sections=sections
    )


FORK = _small_line(["AB", "BC", "BD"], depots="ACD")
LOOP = _small_line(["AB", "BC", "CD", "DA"], depots="A")
OVERTAKING = _small_line(["AB", "BC"], depots="AC", passing="B", stop_loss_s=40)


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


def roomy(line):
    """With a depot at every terminal, large trains, and long gaps allowed."""
    ends = {*line.shape.terminals(UP), *line.shape.terminals(DOWN)}
    stations = [
        replace(station, depot_units=UNLIMITED, turn_tracks=2) if k in ends else station
        for k, station in enumerate(line.stations)
    ]
    periods = [replace(period, max_headway_s=1800) for period in line.periods]
    line = line.with_parameters(capacity=1000, dwell_per_passenger_s=0.02)
    return replace(line, stations=stations, periods=periods)


def regular_day(scenario, headway=400, dwell=45):
    """Laps both ways round from the depot, or each through route in turn, with their duties."""
    shape, trips = scenario.shape, []
    if shape.is_ring:
        depot = next(k for k, station in enumerate(scenario.stations) if station.depot_units)
        for way, start in product((UP, DOWN), range(scenario.opens, scenario.closes, headway)):
            name = f"{'UD'[way]}{(start - scenario.opens) // headway + 1}"
            lap = make_trip(scenario, name, depot, depot, start, dwell, way)
            spare = -(lap.end - lap.start + dwell) % headway // (len(lap.stations) - 2)
            trips.append(make_trip(scenario, name, depot, depot, start, dwell + spare, way))
    else:
        routes = shape.through_routes
        trunk = scenario.names[shape.trunk[0]]
        for n, time in enumerate(range(scenario.opens + 600, scenario.closes, headway)):
            first, last = routes[n % len(routes)]
            up = make_trip(scenario, f"U{n + 1}", first, last, time, dwell)
            down = make_trip(scenario, f"D{n + 1}", last, first, time, dwell)
            up, down = (t.shifted(time - t.departures[t.stations.index(trunk)]) for t in (up, down))
            trips += [up, down] * (max(up.end, down.end) <= scenario.closes)
    return build_duties(scenario, Timetable([t for t in trips if t.end <= scenario.closes]))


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
