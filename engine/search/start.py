"""A first plan without conflicts. It does not depend on the seed, so neither does a refusal."""

from collections.abc import Iterable

import numpy as np

from engine.arrays import Records
from engine.search.chain import Level
from engine.search.draft.bench import Priced
from engine.search.draft.draft import NONE, Sketch, load, sketch_of
from engine.search.draft.line import Line
from engine.search.moves.regular import even_out
from engine.search.patterns import Patterns
from engine.search.worker import Worker

_MENDING_MOVES = 20_000
_MENDING_WORK = 12_000_000
_TRIES = 3


def cost_scale(line: Line, priced: Priced) -> float:
    """What one trip is worth. Temperatures and penalties are shares of it, in any currency."""
    trips = max(1, sum(len(way) for way in priced.sketch))
    return min(abs(priced.cost) / trips, 20 * line.costs.trip or np.inf) or 1.0


def first_plan(line: Line, warm: Sketch | None = None) -> Priced | None:
    worker = Worker(line)
    sketches = [priced.sketch for priced in Patterns(worker.bench).all()]
    if warm is not None:
        sketches = [warm, *(_with_pins(sketch, warm) for sketch in sketches)]
    candidates = [_priced(worker, sketch) for sketch in sketches]
    if not candidates:
        return None
    fault_cost = cost_scale(line, min(candidates, key=lambda one: one.cost)) / 30
    promising = sorted(candidates, key=lambda one: one.cost + fault_cost * one.fault)
    closest = sorted(candidates, key=lambda one: one.fault)
    sound = min((one for one in candidates if not one.fault), key=_cost, default=None)
    found = _first_mended(worker, promising[:_TRIES])
    if found and sound:
        return min(found, sound, key=_cost)
    return found or sound or _first_mended(worker, closest[:_TRIES], patience=4)


def mended(worker: Worker, priced: Priced, patience: int = 1) -> Priced | None:
    """The plan after the first moves that clear its faults, or None if they do not."""
    if not priced.fault:
        return priced
    scale = cost_scale(worker.bench.line, priced)
    for attempt in range(patience):
        level = Level(
            seed=attempt,
            moves=_MENDING_MOVES,
            work=_MENDING_WORK,
            temperature=scale * 10.0**attempt,
            fault_cost=scale * 10.0**attempt,
            jitter_cost=0.0,
            restructure=0.2,
            settling=20,
            until_sound=True,
        )
        outcome = worker.run(priced.sketch, level)
        if outcome.best is not None:
            return worker.bench.price(outcome.best)
        before, priced = priced, worker.bench.price(outcome.current)
        if attempt and priced.fault > 0.9 * before.fault:
            break
    return None


def _cost(priced: Priced) -> float:
    return priced.cost


def _first_mended(worker: Worker, plans: Iterable[Priced], patience: int = 1) -> Priced | None:
    return next(filter(None, (mended(worker, priced, patience) for priced in plans)), None)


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
