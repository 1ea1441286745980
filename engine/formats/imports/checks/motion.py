"""Whether trains move as trains do: forwards in time, at a railway's speeds, with short stops."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from engine.formats.tables.reading import NotRecognised, Reading, listed
from engine.formats.tables.sheet import Position, Sheet
from engine.formats.tables.values.times import HOUR
from engine.model.clock import format_duration
from engine.text import phrase, tr

_SLOWEST_KM_H, _FASTEST_KM_H = 3, 350
_LONGEST_USUAL_DWELL_S = 600
_ODD_ONE_OUT = 10  # Times the usual, which suggests a mistyped hour.

_BACKWARDS = phrase("Many of the times would run backwards, as at {cells}.")
_SLOW = phrase("Trains would mostly take over an hour from one station to the next, as at {cells}.")
_STANDING = phrase("Trains would mostly stand for over ten minutes at a station, as at {cells}.")


class RunOrDwell(NamedTuple):
    """A run from one station to another, or a dwell if they are the same. `km` may be unknown."""

    start: str
    end: str
    seconds: float
    at: Position
    km: float = 0.0


def check_motion(
    movements: Sequence[RunOrDwell], sheet: Sheet, reading: Reading, *, is_titled: bool
) -> None:
    """Refuse the layout if most movements are implausible, and doubt single ones.

    Where the columns are titled, or the user chose the layout, nothing is refused.
    """
    runs = [each for each in movements if each.start != each.end]
    dwells = [each for each in movements if each.start == each.end]
    for wording, odd, among in [
        (_BACKWARDS, [each for each in runs if each.seconds < 0], runs),
        (_SLOW, [each for each in runs if each.seconds > HOUR], runs),
        (_STANDING, [each for each in dwells if each.seconds > _LONGEST_USUAL_DWELL_S], dwells),
    ]:
        # Either way may be taken as forwards, so half of a jumble's steps go back at most.
        is_jumble = wording == _BACKWARDS and len(odd) > max(2, len(among) / 3)
        if is_jumble or 2 * len(odd) > len(among):
            text = tr(wording, cells=_cells(odd, sheet))
            if not is_titled:
                seems = tr("So this is not a timetable, or its layout was not recognised.")
                raise NotRecognised(sheet.problem(f"{text} {seems}"))
            reading.doubt("motion", text)
    _check_speeds(runs, sheet, reading)
    usual = median([each.seconds for each in runs] or [0])
    if odd := [each for each in movements if each.seconds > max(HOUR / 2, _ODD_ONE_OUT * usual)]:
        text = tr(
            "A run or a stop takes far longer than the others, up to {duration}: see {cells}.",
            duration=format_duration(max(each.seconds for each in odd)),
            cells=_cells(odd, sheet),
        )
        reading.doubt("motion", text)


def _check_speeds(runs: Sequence[RunOrDwell], sheet: Sheet, reading: Reading) -> None:
    speeds = {each: HOUR * each.km / each.seconds for each in runs if each.km and each.seconds > 0}
    if odd := [each for each, km_h in speeds.items() if not _SLOWEST_KM_H <= km_h <= _FASTEST_KM_H]:
        text = tr(
            "From {start} to {end}, {km:g} km in {seconds:g} s is {speed:,.0f} km/h. See {cells}.",
            start=odd[0].start,
            end=odd[0].end,
            km=round(odd[0].km, 3),
            seconds=odd[0].seconds,
            speed=speeds[odd[0]],
            cells=_cells(odd, sheet),
        )
        reading.doubt("motion", text)


def _cells(movements: Sequence[RunOrDwell], sheet: Sheet) -> str:
    return listed(dict.fromkeys(sheet.reference(each.at) for each in movements))
