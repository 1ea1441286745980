"""All the precedences of one timetable."""

from collections.abc import Collection

import numpy as np

from engine.arrays import Ints
from engine.circulation.roster import roster_of
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.precedences import links, running, service, spacing
from engine.precedences.events import Events
from engine.precedences.gaps import Precedences
from engine.precedences.order import Order
from engine.simulation.passengers import PassengerFlow


class PrecedenceGraph:
    """The timetable settles the order of the trains and their links; its times may then vary.

    With `margins`, runs, stops and turns take their planned times, and otherwise the least that
    their rules allow. The times of the `fixed` trips are known not to vary.
    """

    def __init__(
        self,
        scenario: Scenario,
        timetable: Timetable,
        *,
        margins: bool,
        fixed: Collection[str] = (),
    ) -> None:
        self.network = network = network_of(scenario)
        self.events = events = Events(scenario, timetable)
        self.fixed = np.array([trip.name in fixed for trip in timetable])
        # A train that is overtaken arrives a headway before the other and leaves a headway after.
        stands = events.since_previous(events.times) >= 2 * network.sections.min_headway_s
        can_wait = stands | ~(self.fixed[events.row] | events.passes)
        self.order = Order(events, network.platforms.tracks, can_wait)
        self._roster, self._margins = roster_of(scenario, timetable, events.grid), margins
        self.run_time = running.run_time(network, events, margins)
        self.max_dwell = running.max_dwell(network, events)
        self._spacing_and_links = [
            spacing.min_headway(network, events, self.order),
            spacing.platform(network, events, self.order),
            links.turnaround(network, events, self._roster, margins),
            links.circulation(network, events, self._roster),
        ]
        self._service_day = service.service_day(network, events)

    def dwell(self, flow: PassengerFlow) -> Precedences:
        return running.dwell(self.network, self.events, flow, self._margins)

    def between_trains(self, times: Ints) -> list[Precedences]:
        """The precedences of every rule but those of runs and stops.

        Some depend on the hour or on who stands where, so they hold only near `times`.
        """
        network, events = self.network, self.events
        return [
            *self._spacing_and_links,
            self._service_day,
            *self._queues(times),
            spacing.max_headway(network, self.order, times),
            service.service_span(network, events, times, self.fixed),
            service.first_last(network, events, times, self.fixed),
        ]

    def on_any_day(self) -> list[Precedences]:
        """The rules that even a late train keeps, but for dwells. Those of the clock give way."""
        return [self.run_time, *self._spacing_and_links, *self._queues(self.events.times)]

    def _queues(self, times: Ints) -> list[Precedences]:
        return [
            links.turn_tracks(self.network, self.events, self._roster, times),
            links.depot_headway(self.network, self.events, self._roster, times),
        ]
