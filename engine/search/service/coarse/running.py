"""Running one direction's bands, but for those that find the line as they did before."""

import numpy as np

from engine.arrays import Floats, Record
from engine.compiled import inlined, subroutine
from engine.search.draft.states import copy_values
from engine.search.service.coarse.records import (
    CELL_S,
    BandResults,
    CoarseLine,
    CoarsePlan,
    CoarseSpace,
    Cycles,
)
from engine.simulation.queues import come_by, cut_off, queue_at

_SAME_STATE = 1e-6
_OVERLOAD_WEIGHT = (
    2  # Times the seconds by which a train over its ceiling would have to run sooner.
)


@subroutine
def run_bands(
    line: CoarseLine,
    cycles: Cycles,
    plan: CoarsePlan,
    results: BandResults,
    space: CoarseSpace,
    way: int,
) -> None:
    """Fill in the copy of `results` that is not the current one."""
    old, new = results.current[way], 1 - results.current[way]
    known, count = results.bands[old, way, : results.counts[old, way]], 0
    match, last_time, last_headway = 0, -np.inf, 0
    for i in range(plan.counts[way]):
        band, result = plan.bands[way, i], results.bands[new, way, count]
        earliest = max(band.edge, last_time + min(last_headway, band.headway))
        slot = int(np.ceil((earliest - band.anchor) / band.headway))
        result.first, result.headway = band.anchor + slot * band.headway, band.headway
        result.cycle, result.place = band.cycle, slot % cycles.length[band.cycle]
        result.trains = -((result.first - plan.bands[way, i + 1].edge) // band.headway)
        if result.trains <= 0:
            continue
        while match < len(known) and known[match].first < result.first:
            match += 1
        before, after = results.states[new, way, count], results.states[new, way, count + 1]
        offsets = results.offsets[new, way, count]
        same = match < len(known) and _same_trains(result, known[match])
        if same and _same_state(before, results.states[old, way, match]):
            results.bands[new, way, count] = known[match]
            copy_values(results.states[old, way, match + 1], after)
            copy_values(results.offsets[old, way, match], offsets)
        else:
            copy_values(before, after)
            _run_band(line, cycles, space, way, result, after)
            result.cost += _set_offsets(line, space, way, offsets)
        count, last_headway = count + 1, band.headway
        last_time = last_train(result)
    results.counts[new, way] = count


@inlined
def last_train(band: Record) -> int:
    return band.first + (band.trains - 1) * band.headway


@subroutine
def price_bands(line: CoarseLine, results: BandResults, copy: int, way: int) -> tuple[float, float]:
    """The cost and violation of one direction's trips and passengers."""
    count, demand = results.counts[copy, way], line.demand
    cost, violation, last_time = 0.0, 0.0, demand.since
    for band in results.bands[copy, way, :count]:
        cost, violation, last_time = cost + band.cost, violation + band.violation, last_train(band)
    state, queues = results.states[copy, way, count], demand.come.shape[2]
    stranding = demand.stranding + line.costs.passenger_second * (last_time - demand.since)
    for queue in range(queues):
        cost += stranding * (demand.come[way, -1, queue] - state[queue])
    served_until = np.inf
    for block in range(queues, len(state)):
        served_until = min(served_until, state[block])
    return cost, violation + max(0.0, line.last_due[way] - served_until)


@subroutine
def _run_band(
    line: CoarseLine, cycles: Cycles, space: CoarseSpace, way: int, band: Record, state: Floats
) -> None:
    space.exchange[:], space.staying[:] = 0, 0
    band.cost = band.violation = band.left_behind = band.left_behind_at = 0
    place = band.place
    for time in range(band.first, last_train(band) + 1, band.headway):
        _run_train(line, space, way, cycles.routes[band.cycle, place], time, band, state)
        place = place + 1 if place + 1 < cycles.length[band.cycle] else 0


@inlined
def _run_train(
    line: CoarseLine,
    space: CoarseSpace,
    way: int,
    number: int,
    time: int,
    band: Record,
    state: Floats,
) -> None:
    """Take a train of the route with this `number` through its blocks, and add it to `band`."""
    demand, limits, route = line.demand, line.limits, line.routes[way, number]
    come, aboard, blocks = demand.come[way], space.aboard, demand.block_ends.shape[1]
    moment = min(max((time - demand.since) / CELL_S, 0.0), len(come) - 1.000001)
    cell = int(moment)
    boarding, alighting = demand.boarding[way, cell], demand.alighting[way, cell]
    exchange, staying = space.exchange[number], space.staying[number]
    aboard[:] = load = carried = 0.0
    for block in range(route.first_block, min(route.last_block + 1, blocks)):
        own = block * (blocks + 1) + block  # The queue of those who stay within the block.
        local = max(0.0, come_by(come, cell, moment - cell, own) - state[own])
        state[own] += local
        room = max(0.0, limits.capacity - load + aboard[block])
        queues = own + 1, own + 1 + route.last_block - block
        onward, left = _board(come, state, queues, moment, room, aboard[block + 1 :])
        boarded, alighted = local + onward, local + aboard[block]
        first = demand.block_ends[way, block - 1] if block else 0
        for position in range(np.uint64(first), np.uint64(demand.block_ends[way, block])):
            on, off = boarded * boarding[position], alighted * alighting[position]
            exchange[position] = max(exchange[position], on + off)
            staying[position] += load - off
            load += on - off
        carried += boarded
        band.left_behind += left
        band.left_behind_at += left * time
        if block < route.last_block:
            served = come.shape[1] + block
            band.violation += max(0.0, time - state[served] - demand.longest[way, cell, block])
            overload = load / demand.ceiling[way, cell, block] - 1
            band.violation += max(0.0, overload) * limits.tightest * _OVERLOAD_WEIGHT
            state[served] = time
    band.cost += route.cost + line.costs.passenger_second * carried * (time - demand.since)


@inlined
def _board(
    come: Floats, taken: Floats, queues: tuple[int, int], moment: float, room: float, aboard: Floats
) -> tuple[float, float]:
    """Take people from a range of `queues`. Returns how many board, and how many are left."""
    (low, high), cell, share = queues, int(moment), moment - int(moment)
    waiting = queue_at(come, taken, low, high, cell, share)
    if waiting > room:
        cell, share = cut_off(come, taken, low, high, cell, share, room)
    for queue in range(low, high):
        people = max(0.0, come_by(come, cell, share, queue) - taken[np.uint64(queue)])
        taken[np.uint64(queue)] += people
        aboard[np.uint64(queue - low)] += people
    return min(waiting, room), max(0.0, waiting - room)


@subroutine
def _set_offsets(line: CoarseLine, space: CoarseSpace, way: int, offsets: Floats) -> float:
    """Each route stands as long as its busiest train needs. Returns what that costs passengers."""
    limits, stops, passenger_s = line.limits, line.stops[way], 0.0
    for number in range(len(offsets)):
        route, longer = line.routes[way, number], 0.0
        for position in range(route.first, route.last + 1):
            if route.first < position < route.last:
                needs = limits.reaction + limits.per_passenger * space.exchange[number, position]
                extra = max(0.0, np.ceil(needs) - stops[position].dwell)
                longer += extra
                passenger_s += extra * space.staying[number, position]
            offsets[number, position] = stops[position].offset + longer
        offsets[number, route.last] -= stops[route.last].dwell
        zero = offsets[number, line.reference[way]]
        for position in range(route.first, route.last + 1):
            offsets[number, position] -= zero
    return line.costs.passenger_second * passenger_s


@inlined
def _same_trains(one: Record, other: Record) -> bool:
    same_slots = one.first == other.first and one.trains == other.trains
    same_routes = one.cycle == other.cycle and one.place == other.place
    return same_slots and same_routes and one.headway == other.headway


@subroutine
def _same_state(one: Floats, other: Floats) -> bool:
    i = 0
    while i < len(one) and abs(one[i] - other[i]) < _SAME_STATE:
        i += 1
    return i == len(one)
