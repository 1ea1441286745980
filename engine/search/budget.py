"""When a search stops, and what it tells its caller on the way."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from engine.search.solution import Progress, Statistics

_HISTORY_STEPS = 1000


@dataclass
class Watch:
    """The counts and the clock of a whole search."""

    progress: Callable[[Progress], None] | None = None
    should_stop: Callable[[], bool] | None = None
    moves: int = 0
    accepted: int = 0
    added: int = 0
    removed: int = 0
    work: int = 0
    stopped: bool = False
    _began: float = field(default_factory=time.monotonic)
    _history: list[Progress] = field(default_factory=list)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def temperature(self) -> float:
        return self._history[-1].temperature if self._history else 0.0

    def stopping(self) -> bool:
        self.stopped = self.stopped or bool(self.should_stop and self.should_stop())
        return self.stopped

    def report(self, fraction: float, temperature: float, current: float, best: float) -> None:
        last = self._history[-1].fraction if self._history else -1
        if fraction < 1 and fraction - last < 1 / _HISTORY_STEPS:
            return
        self._history.append(Progress(fraction, self.moves, temperature, current, best))
        if self.progress:
            self.progress(self._history[-1])

    def statistics(self) -> Statistics:
        counts = (self.moves, self.accepted, self.added, self.removed)
        return Statistics(*counts, self.seconds, tuple(self._history))


class Budget:
    """What one stage of a search may spend, from now on. It ends when any one limit is reached.

    `span` is the stage's stretch of the whole search's progress.
    """

    def __init__(
        self,
        watch: Watch,
        *,
        moves: float = math.inf,
        work: float = math.inf,
        seconds: float = math.inf,
        span: tuple[float, float] = (0.0, 1.0),
    ) -> None:
        self.watch, self.moves, self.work, self.seconds = watch, moves, work, seconds
        self._span = span
        self._spent_before = (watch.moves, watch.work, watch.seconds)

    @property
    def moves_left(self) -> float:
        return self.moves - (self.watch.moves - self._spent_before[0])

    @property
    def fraction(self) -> float:
        now = (self.watch.moves, self.watch.work, self.watch.seconds)
        limits = (self.moves, self.work, self.seconds)
        shares = zip(now, self._spent_before, limits, strict=True)
        return min(1.0, max((at - before) / most if most else 1.0 for at, before, most in shares))

    @property
    def running(self) -> bool:
        return not self.watch.stopping() and self.fraction < 1

    def report(self, temperature: float, current: float, best: float) -> None:
        low, high = self._span
        self.watch.report(low + (high - low) * self.fraction, temperature, current, best)
