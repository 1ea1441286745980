"""A first plan without conflicts. It does not depend on the seed, so neither does a refusal."""

from itertools import chain

import numpy as np

from engine.arrays import Records
from engine.search.chain import Level
from engine.search.draft.bench import Priced
from engine.search.draft.draft import NONE, Sketch, load, sketch_of
from engine.search.draft.line import Line
from engine.search.moves.regular import even_out
from engine.search.patterns import Patterns
from engine.search.schedule import trip_worth
from engine.search.short_patterns import short_patterns
from engine.search.worker import Worker

# Mending goes in short spells, and gives up after a few that achieve nothing.
_SPELL_MOVES, _SPELL_WORK = 4000, 1_500_000
_MOST_SPELLS, _IDLE_SPELLS = 40, 4
_TRIES = 2
_SLIGHT_FAULT_COST = 1e-3
_WORTH_A_RISK = 0.01


def promising_start(line: Line, plan: Priced, *, short_turns: bool) -> Priced | None:
    """A pattern that promises to beat `plan`, with its pins. It may have faults."""
    worker = Worker(line)
    patterns = Patterns(worker.bench).all()
    if short_turns:
        patterns = chain(patterns, short_patterns(worker.bench, plan))
    candidates = (_priced(worker, _with_pins(one.sketch, plan.sketch)) for one in patterns)
    fault_cost = trip_worth(line, plan) * _SLIGHT_FAULT_COST
    best = min(candidates, key=lambda one: one.cost + fault_cost * one.fault, default=None)
    promise = plan.cost - best.cost - fault_cost * best.fault if best else 0
    return best if promise > _WORTH_A_RISK * abs(plan.cost) else None


def first_plan(line: Line, warm: Sketch | None = None) -> Priced | None:
    worker = Worker(line)
    sketches = [priced.sketch for priced in Patterns(worker.bench).all()]
    if warm is not None:
        sketches = [warm, *(_with_pins(sketch, warm) for sketch in sketches)]
    candidates = [_priced(worker, sketch) for sketch in sketches]
    if not candidates:
        return None
    fault_cost = trip_worth(line, min(candidates, key=_cost)) / 30
    sound = min((one for one in candidates if not one.fault), key=_cost, default=None)
    tries = sorted(candidates, key=lambda one: one.cost + fault_cost * one.fault)[:_TRIES]
    if not sound:
        closest = sorted(candidates, key=lambda one: one.fault)[:_TRIES]
        tries += [one for one in closest if not any(one is other for other in tries)]
    found = next(filter(None, (mended(worker, priced) for priced in tries)), None)
    return min(filter(None, (found, sound)), key=_cost, default=None)


def mended(worker: Worker, priced: Priced) -> Priced | None:
    """The plan after the first moves that clear its faults, or None if they do not."""
    scale, idle = trip_worth(worker.bench.line, priced), 0
    for spell in range(_MOST_SPELLS):
        if not priced.fault or idle == _IDLE_SPELLS:
            break
        level = Level(
            seed=spell,
            moves=_SPELL_MOVES,
            work=_SPELL_WORK,
            temperature=scale * 0.01 * 10**idle,
            heat=1e-3,
            fault_cost=scale * 0.3 * 5**idle,
            jitter_cost=0.0,
            restructure=0.2,
            settling=20,
            until_sound=True,
        )
        before, priced = priced, worker.bench.price(worker.run(priced.sketch, level).current)
        idle += priced.fault > 0.85 * before.fault
    return None if priced.fault else priced


def _cost(priced: Priced) -> float:
    return priced.cost


def _priced(worker: Worker, sketch: Sketch) -> Priced:
    bench = worker.bench
    if bench.line.rules.regular:
        load(bench.draft, sketch)
        even_out(bench.line, bench.draft)
        sketch = sketch_of(bench.draft)
    return bench.price(sketch)


def _with_pins(sketch: Sketch, warm: Sketch) -> Sketch:
    up, down = (_pins_put_in(*way) for way in zip(sketch, warm, strict=True))
    return up, down


def _pins_put_in(trips: Records, warm: Records) -> Records:
    """Each pinned trip takes the place of the trip nearest to it."""
    pins = warm[warm["pin"] != NONE]
    for key in pins["key"][: len(trips)]:
        trips = np.delete(trips, np.abs(trips["key"] - key).argmin())
    merged = np.concatenate([trips, pins])
    return merged[np.argsort(merged["key"], kind="stable")]
