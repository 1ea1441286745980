"""Lines and timetables for tests. All of them but the bundled examples are synthetic."""

import csv
import math
import random
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import groupby, pairwise, permutations
from pathlib import Path

from engine.bundled import example_folder
from engine.model.clock import parse_clock
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip

WORKED_EXAMPLE = Path(__file__).parent / "data" / "worked-example"


def _rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _record(kind, row):
    return kind(**{n: f.parse(row[n]) for n, f in fields_of(kind).items() if row.get(n)})


@cache
def example(name):
    """A bundled example, or "worked" for the three-station one."""
    return clean_scenario(WORKED_EXAMPLE if name == "worked" else example_folder(name))


def clean_scenario(folder):
    """Read without the product's readers, which some tests check against it."""
    return Scenario(
        [_record(Station, r | {"name": r["station"]}) for r in _rows(folder / "stations.csv")],
        [_record(Period, r) for r in _rows(folder / "periods.csv")],
        Demand.from_rows(
            (parse_clock(a), parse_clock(b), o, d, float(n))
            for a, b, o, d, n in map(dict.values, _rows(folder / "demand.csv"))
        ),
        _record(Parameters, {r["name"]: r["value"] for r in _rows(folder / "parameters.csv")}),
        [_record(FirstLast, r) for path in folder.glob("first_last.csv") for r in _rows(path)],
        [
            _record(Section, r | {"from_station": r["from"], "to_station": r["to"]})
            for path in folder.glob("sections.csv")
            for r in _rows(path)
        ],
    )


def worked_timetable():
    trips = []
    for name, stops in groupby(_rows(WORKED_EXAMPLE / "timetable.csv"), lambda row: row["trip"]):
        stops = list(stops)
        arrivals = [parse_clock(s["arrival"] or s["departure"]) for s in stops]
        departures = [parse_clock(s["departure"] or s["arrival"]) for s in stops]
        stations = [s["station"] for s in stops]
        trips.append(Trip(name, stations, arrivals, departures, stops[0]["duty"], stops[0]["unit"]))
    return Timetable(trips)


def generated_line(seed, stations=None, hours=None, depots=None, **parameters):
    """A random small line. `depots` lists the stations that have one; -1 is the last."""
    rng = random.Random(seed)
    count, hours = stations or rng.randint(2, 7), hours or rng.randint(2, 4)
    depots = {k % count for k in depots or rng.choice([[0], [-1], [0, -1]])}
    line, km = [], 0.0
    for k in range(count):
        run = rng.randint(60, 150) if k < count - 1 else 0
        turning = k in (0, count - 1) or k in depots
        line.append(
            Station(
                f"S{k}",
                km,
                run,
                run and run + rng.randint(-5, 5),
                rng.choice([0, 20, 30]),
                rng.randint(1, 3) if turning else rng.choice([0, 0, 1]),
                UNLIMITED if k in depots else 0,
            )
        )
        km += rng.randint(6, 20) / 10
    starts = range(6 * 3600, (6 + hours) * 3600, 3600)
    periods = [Period(t, t + 3600, rng.choice([600, 720, 900]), rng.random() < 0.3) for t in starts]
    busy = rng.choice([300, 3000, 9000]) / count**2
    rows = [
        (t, t + length, a.name, b.name, rng.random() * busy * level)
        for t in starts
        for level, length in [(rng.uniform(0.3, 2), rng.choice([1800, 3600, 4000]))]
        for a, b in permutations(line, 2)
    ]
    values = {
        "operator_weight": rng.choice([0.2, 0.5, 0.8]),
        "capacity": rng.choice([100, 300, 1000]),
        "min_headway_s": rng.choice([90, 120, 180]),
        "platform_clearance_s": rng.choice([0, 30, 60]),
        "min_turnaround_s": rng.choice([60, 120, 240]),
    }
    return Scenario(line, periods, Demand.from_rows(rows), Parameters(**values | parameters))


def operated_line(seed, stations=None, hours=None, depots=None, **parameters):
    """A generated line with an operator's rules, drawn at random but loose enough to be kept."""
    plain = generated_line(seed, stations, hours, depots)
    rng = random.Random(f"operated {seed}")
    line = [_with_own_rules(station, rng) for station in plain.stations]
    periods = [replace(p, max_load=rng.choice([None, None, 0.8, 0.9])) for p in plain.periods]
    values = {
        "run_margin": rng.choice([0, 0.04, 0.1]),
        "dwell_margin": rng.choice([0, 0.25]),
        "turn_margin_s": rng.choice([0, 30, 60]),
        "max_dwell_s": rng.choice([UNLIMITED, 180, 240]),
        "depot_headway_s": rng.choice([0, 60, plain.parameters.min_headway_s]),
        "unit_cost_per_day": rng.choice([0, 500, 3000]),
        "train_cost_per_km": rng.choice([0, 5, 20]),
        "duty_cost_per_min": rng.choice([0, 2, 10]),
        "dwell_per_passenger_s": 0.03,
        # Trains at the longest headway have room under the ceiling, even after one gap of two.
        "capacity": max(100, math.ceil(_busiest_flow(plain) * 2 * 900 / 0.8)),
    }
    rates = replace(plain.parameters, **values | parameters)
    return Scenario(line, periods, plain.demand, rates, _promises(plain, rng))


def _with_own_rules(station, rng):
    if station.turn_tracks:
        station = replace(station, min_turnaround_s=rng.choice([None, None, 90, 200]))
    if station.depot_units:
        return replace(
            station,
            depot_entry_s=rng.choice([None, 120, 240]),
            depot_exit_s=rng.choice([None, 90, 300]),
            depot_headway_s=rng.choice([None, None, 90]),
        )
    return replace(station, stabling_units=rng.choice([0, 1, 2]) if station.turn_tracks else 0)


def _busiest_flow(scenario):
    """Passengers a second, on the busiest section in the busiest moment."""
    flows = Counter()
    for start, end, origin, destination, count in scenario.demand.rows():
        a, b = scenario.index[origin], scenario.index[destination]
        for moment in {*scenario.demand.start.tolist()} & {*range(start, end, 1800)}:
            for section in range(min(a, b), max(a, b)):
                flows[moment, a < b, section] += count / (end - start)
    return max(flows.values())


def _promises(scenario, rng):
    """From both terminals and from one station between, each way. Any may be left out."""
    last = len(scenario.stations) - 1
    middle = rng.randint(1, last - 1) if last > 1 else 0
    rows = []
    for k, towards in dict.fromkeys([(0, last), (last, 0), (middle, last), (middle, 0)]):
        if k == towards:
            continue
        # The last train must end in the service day, at any margin and with long stops.
        ride = 300 * abs(towards - k)
        first = rng.choice([None, scenario.opens, scenario.opens + 300])
        latest = rng.choice([None, scenario.closes - ride, scenario.closes - ride - 300])
        if first or latest:
            rows.append(FirstLast(scenario.names[k], scenario.names[towards], first, latest))
    return rows


def make_trip(scenario, name, first, last, start, dwell=30, direction=None, **labels):
    """A trip from station number `first` to `last` at full speed, with the same dwell at each."""
    path = scenario.shape.path(first, last, direction)
    names, passed = [scenario.names[k] for k in path], labels.get("passed", ())
    arrivals, departures = [start], [start]
    for step, ends in zip(pairwise(path), pairwise(names), strict=True):
        way, section = scenario.shape.steps[step]
        run = getattr(scenario.all_sections[section], ("run_up_s", "run_down_s")[way])
        saved = scenario.parameters.stop_loss_s / 2 * sum(name in passed for name in ends)
        arrivals.append(departures[-1] + int(run) - int(saved))
        departures.append(arrivals[-1] + dwell * (ends[1] not in passed))
    return Trip(name, names, arrivals, departures, **labels)


def shuttle_timetable(scenario, headway=300, dwell=45):
    """Round trips from the first station all day at one headway, with their duties."""
    last, turn = len(scenario.stations) - 1, int(scenario.parameters.min_turnaround_s)
    trips = []
    for n, start in enumerate(range(scenario.opens, scenario.closes, headway)):
        up = make_trip(scenario, f"U{n + 1:03}", 0, last, start, dwell)
        down = make_trip(scenario, f"D{n + 1:03}", last, 0, up.end + turn, dwell)
        unit = str(n % -(-(down.end + turn - start) // headway) + 1)
        if down.end <= scenario.closes:
            trips += [
                Trip(t.name, t.stations, t.arrivals, t.departures, unit, unit) for t in (up, down)
            ]
    return Timetable(trips)


def crowded_middle(depots=(0, -1), tracks=1, hours=8):
    """Thirteen stations. Most journeys stay between the fifth and ninth, where trains can turn."""
    depots = {k % 13 for k in depots}
    turning = {0: 2, 4: tracks, 8: tracks, 12: 2}
    line = [
        Station(f"S{k}", 1.5 * k, run, run, 25, turning.get(k, 0), UNLIMITED if k in depots else 0)
        for k in range(13)
        for run in [110 if k < 12 else 0]
    ]
    starts = range(6 * 3600, (6 + hours) * 3600, 3600)
    levels = [0.5, 1.2, 1.4, 1.0, 0.7, 0.7, 0.5, 0.1]
    rows = [
        (t, t + 3600, f"S{a}", f"S{b}", level * (500 if 4 <= min(a, b) < max(a, b) <= 8 else 6))
        for t, level in zip(starts, levels, strict=False)
        for a, b in permutations(range(13), 2)
    ]
    rows = [row for row in rows if row[1] < starts.stop]
    periods = [Period(t, t + 3600, 900) for t in starts]
    parameters = Parameters(capacity=400, min_headway_s=120, dwell_per_passenger_s=0.03)
    return Scenario(line, periods, Demand.from_rows(rows), parameters)
