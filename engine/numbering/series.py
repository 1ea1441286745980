"""The train numbers that a scheme allows a trip."""

import re
from dataclasses import dataclass

from engine.model.numbering import Numbering
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip

_LETTERS = {UP: "U", DOWN: "D"}
_ODD_DIRECTION = {"up-odd": UP, "up-even": DOWN}
_LAST_DIGITS = re.compile(r"([0-9]+)[^0-9]*$")
_SERIAL = re.compile(r"[0-9]{1,12}")


@dataclass(frozen=True)
class Series:
    """Train numbers that differ only in their serial numbers."""

    stem: str  # All that stands before the serial number.
    first: int
    step: int  # 2 where the serial numbers are all odd or all even, and otherwise 1.
    digits: int

    def number(self, serial: int) -> str:
        return f"{self.stem}{serial:0{self.digits}}"

    def serial_of(self, number: str) -> int | None:
        """None if the train number is not one of this series."""
        if not _SERIAL.fullmatch(number, len(self.stem)):
            return None
        serial = int(number[len(self.stem) :])
        in_step = serial >= self.first and (serial - self.first) % self.step == 0
        return serial if in_step and self.number(serial) == number else None

    def after(self, serial: int) -> int:
        """The lowest serial number of the series above this one."""
        return max(self.first, serial + 1 + (self.first - serial - 1) % self.step)


def series_of(scenario: Scenario, trip: Trip, numbering: Numbering) -> Series | None:
    """None for a trip that does not fit the line, and so has no direction."""
    direction = scenario.direction_from(trip.stations[0], trip.stations[1])
    if direction is None:
        return None
    if trip.empty and numbering.empty_prefix:
        stem = numbering.empty_prefix
    elif numbering.directions == "letters":
        stem = numbering.prefix + _LETTERS[direction]
    else:
        stem = numbering.prefix
    if numbering.unit_digits:
        stem += _unit_number(trip.unit).rjust(numbering.unit_digits, "0")
    if numbering.directions not in _ODD_DIRECTION:
        return Series(stem, numbering.first, 1, numbering.digits)
    is_odd = direction == _ODD_DIRECTION[numbering.directions]
    return Series(stem, numbering.first + (numbering.first + is_odd) % 2, 2, numbering.digits)


def follows_scheme(scenario: Scenario, trip: Trip, numbering: Numbering) -> bool:
    series = series_of(scenario, trip, numbering)
    return series is not None and series.serial_of(trip.name) is not None


def _unit_number(unit: str) -> str:
    """The last number in the unit's name, so 7 for "Set 007". A name with none is used whole."""
    match = _LAST_DIGITS.search(unit)
    return match[1].lstrip("0") if match else unit
