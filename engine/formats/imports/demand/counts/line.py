"""Where the counted stations lie: on the scenario's line, or on an assumed one."""

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.estimation import journeys as assumed
from engine.estimation.fit import GateCounts, estimate
from engine.estimation.journeys import GateJourneys, journeys_between, with_assumed_track
from engine.formats.imports.names import Gate, name_key, suggestion
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.model.limits import MAX_STATIONS
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.text import tr


def journeys_of(gates: list[Gate], sheet: Sheet, reading: Reading) -> GateJourneys:
    line = reading.scenario
    if len(gates) < 2 or (not line.stations and len(gates) > MAX_STATIONS):
        message = tr(
            "The counts are for {count:,} stations, and a line has from 2 to {most}.",
            count=len(gates),
            most=MAX_STATIONS,
        )
        raise InputError(sheet.problem(message))
    if not line.stations:
        line = Scenario(tuple(Station(gate.station) for gate in gates))
    elif missing := [name for name in line.names if name not in {g.station for g in gates}]:
        reading.note(tr("These stations have no counts: {names}.", names=listed(missing)))
    track = with_assumed_track(line)
    values = {"km": assumed.SECTION_KM, "minutes": assumed.SECTION_S / 60}
    if not reading.scenario.stations:
        text = tr(
            "The stations are taken to lie in the table's order, from {first} to {last}, "
            "{km:g} km and {minutes:g} minutes apart.",
            first=line.names[0],
            last=line.names[-1],
            **values,
        )
        if len(gates) > 5 and sorted(line.names, key=str.casefold) == list(line.names):
            text += " " + tr("That order is alphabetical, so it is probably not the line's.")
        reading.doubt("distances", text)
    elif track is not line:
        text = tr(
            "Where the line has no distance or running time yet, stations are taken to be "
            "{km:g} km and {minutes:g} minutes apart.",
            **values,
        )
        reading.doubt("distances", text)
    stations = np.array([line.index[gate.station] for gate in gates])
    return journeys_between(track, stations, _access_s(gates))


def stretched(journeys: GateJourneys, table: GateCounts, reading: Reading) -> GateJourneys:
    """The journeys with longer assumed distances, if the user's mean journey needs that.

    People do not seek out long rides, so if they seem to, the distances are too short.
    """
    factor = reading.choices.mean_km / max(estimate(table, journeys).mean_km, 1e-9)
    if factor <= 1:
        return journeys
    text = tr(
        "To fit the mean journey that you gave, the stations are put {km:.1f} km apart instead.",
        km=factor * assumed.SECTION_KM,
    )
    reading.extend_doubt("distances", text)
    return journeys._replace(km=journeys.km * factor, line_km=journeys.line_km * factor)


def _access_s(gates: list[Gate]) -> Floats:
    """Each gate's time from the line. For each station, one gate is its own and has none."""
    access = np.array([gate.access_s or assumed.ACCESS_S for gate in gates], float)
    for station in {gate.station for gate in gates}:
        near = {g.name: k for k, g in enumerate(gates) if g.station == station and not g.access_s}
        own = next((name for name in near if name_key(name) == name_key(station)), "")
        if name := own or (
            next(iter(near)) if len(near) == 1 else suggestion(station, tuple(near))
        ):
            access[near[name]] = 0
    return access
