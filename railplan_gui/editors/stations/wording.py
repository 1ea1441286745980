"""A line in a sentence, for the Stations page and the checklist."""

from engine.edits.line.equipment import equip_terminals
from engine.edits.line.layout import known_shape, length_km, terminal_names
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import phrase, tr


def describe_line(scenario: Scenario, *, directions: bool = False) -> str:
    shape = known_shape(scenario)
    if shape is None:
        return ""
    if shape.is_ring:
        size = phrase("A ring of {count} stations and {km:,.1f} km.")
        first, second = (scenario.names[k] for k in shape.order[:2])
        up = tr("Up is from {first} to {second} and on round.", first=first, second=second)
    else:
        size = phrase("{count} stations over {km:,.1f} km.")
        if shape.junctions:
            size = phrase("{count} stations over {km:,.1f} km, with branches.")
        first, last = (terminal_names(scenario, way) for way in (DOWN, UP))
        up = tr("Up is from {first} to {last}.", first=first, last=last)
    text = tr(size, count=shape.stations, km=length_km(scenario))
    return f"{text} {up}" if directions else text


def missing_equipment(scenario: Scenario) -> str:
    if equip_terminals(scenario).stations == scenario.stations:
        return ""
    if scenario.shape.is_ring:
        return tr("Trains need a depot on the ring, with turning tracks.")
    return tr("Trains need turning tracks at every end of the line, and a depot.")
