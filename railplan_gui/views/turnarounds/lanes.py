"""The lanes of the turnaround view, and the bars that stand in them."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.circulation.roster import Stay
from engine.model.clock import format_duration
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.text import tr
from railplan_gui.views.plan.overtakes import overtakes
from railplan_gui.views.plan.station_axis import axis_by_rows
from railplan_gui.views.plan.turning_tracks import track_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_IDLE_TRACKS = 4  # A station with many more tracks than it uses shows only so many empty ones.


class Lane(NamedTuple):
    """`track` counts from 0. It is None for the lane of the trains that find no track.

    With a `direction` it is a platform track: the through track, and then the passing tracks.
    """

    station: int
    track: int | None
    direction: int | None = None

    @property
    def title(self) -> str:
        if self.track is None:
            return tr("No free track")
        if self.direction is None:
            return tr("Track {number}", number=self.track + 1)
        if not self.track:
            return tr("Up platform") if self.direction == UP else tr("Down platform")
        title = tr("Up passing track") if self.direction == UP else tr("Down passing track")
        return title if self.track == 1 else f"{title} {self.track}"


class StayBar(NamedTuple):
    """A stay in its lane. A train from or to the depot needs no time to turn, and no margin.

    No stay `at_platform` is a turn, and its arriving and leaving trips may be the same.
    """

    stay: Stay
    lane: int
    overflows: bool
    turnaround_s: float = 0
    margin_s: float = 0
    at_platform: bool = False
    overtaken_by: int | None = None

    @property
    def turns(self) -> bool:
        return not self.at_platform and None not in (self.stay.arriving, self.stay.leaving)

    @property
    def slack(self) -> float:
        """The time beyond the turnaround and its margin; negative if the turn is too quick."""
        return self.stay.end - self.stay.start - self.turnaround_s - self.margin_s

    def turn_note(self) -> list[str]:
        takes = format_duration(self.stay.end - self.stay.start)
        slack = format_duration(abs(self.slack))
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


def overview(evaluation: "Evaluation") -> list[Lane]:
    """The stations where trains turn, find no track or are overtaken, ordered as on the graph.

    On a ring or a branch, all the trains may come from a depot without any turning there.
    """
    scenario, stays = evaluation.scenario, evaluation.roster.stays
    shown = {stay.station for stay in evaluation.roster.turns}
    shown |= {scenario.index[c.station] for c in evaluation.conflicts if c.rule == "turn_tracks"}
    if not shown or not scenario.shape.is_plain:
        shown |= {stay.station for stay in stays}
    overtaking = {one.station for one in overtakes(evaluation)}
    lanes, turning = [], _turning_lanes(evaluation)
    for k in np.argsort(-axis_by_rows(scenario).own).tolist():
        platforms = _platform_lanes(evaluation, k)
        if k in shown:
            lanes += [*turning[k], *platforms, Lane(k, None)]
        elif k in overtaking:
            lanes += [lane for lane in platforms if lane.track]
    return lanes


def lanes_at(evaluation: "Evaluation", station: int) -> list[Lane]:
    turning = _turning_lanes(evaluation)[station]
    return [*turning, *_platform_lanes(evaluation, station), Lane(station, None)]


def _turning_lanes(evaluation: "Evaluation") -> list[list[Lane]]:
    """The lanes of each station's turning tracks."""
    stays, stations = evaluation.roster.stays, evaluation.scenario.stations
    used = [0] * len(stations)
    for stay, number in zip(stays, track_numbers(stays), strict=True):
        used[stay.station] = max(used[stay.station], number + 1)
    return [
        [Lane(k, track) for track in range(min(station.turn_tracks, used[k] + _IDLE_TRACKS))]
        for k, station in enumerate(stations)
    ]


def _platform_lanes(evaluation: "Evaluation", k: int) -> list[Lane]:
    """Platforms have lanes only at passing tracks, and on a ring."""
    platforms = network_of(evaluation.scenario).platforms
    if not platforms.through[k] or not (platforms.tracks[k] > 1 or evaluation.grid.shape.is_ring):
        return []
    return [Lane(k, track, way) for way in (UP, DOWN) for track in range(platforms.tracks[k])]
