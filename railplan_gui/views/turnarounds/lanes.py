"""The lanes of the turnaround view, and the bars that stand in them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.circulation.roster import Stay
from engine.model.clock import format_duration
from engine.text import tr
from railplan_gui.views.turnarounds.tracks import track_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_IDLE_TRACKS = 4  # A station with many more tracks than it uses shows only so many empty ones.


class Lane(NamedTuple):
    """`track` counts from 0. It is None for the lane of the trains that find no track."""

    station: int
    track: int | None


class Bar(NamedTuple):
    """A stay in its lane. A train from or to the depot needs no time to turn, and no margin."""

    stay: Stay
    lane: int
    overflows: bool
    turnaround_s: float = 0
    margin_s: float = 0

    @property
    def turns(self) -> bool:
        return self.stay.arriving is not None and self.stay.leaving is not None

    @property
    def slack(self) -> float:
        """The time beyond the turnaround and its margin; negative if the turn is too quick."""
        return self.stay.end - self.stay.start - self.turnaround_s - self.margin_s

    def turn_note(self) -> list[str]:
        takes, slack = (
            format_duration(self.stay.end - self.stay.start),
            format_duration(abs(self.slack)),
        )
        note = [
            tr("Turns in {takes}, with {slack} to spare", takes=takes, slack=slack)
            if self.slack >= 0
            else tr("Turns in {takes}, which is {slack} too quick", takes=takes, slack=slack)
        ]
        if self.margin_s:
            needs, margin = format_duration(self.turnaround_s), format_duration(self.margin_s)
            note.append(
                tr("It needs {needs}, and a margin of {margin}", needs=needs, margin=margin)
            )
        return note


def lanes_for(evaluation: "Evaluation", stations: Sequence[int]) -> list[Lane]:
    stays, lanes = evaluation.roster.stays, []
    numbered = list(zip(stays, track_numbers(stays), strict=True))
    for k in stations:
        used = max((number + 1 for stay, number in numbered if stay.station == k), default=0)
        tracks = min(evaluation.scenario.stations[k].turn_tracks, used + _IDLE_TRACKS)
        lanes += [*(Lane(k, track) for track in range(tracks)), Lane(k, None)]
    return lanes
