"""When a search stops, and what it tells its caller on the way."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from engine.search.solution import MoveRecord, Progress, Statistics

_HISTORY_STEPS = 1000


@dataclass
class Monitor:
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
    _by_move: dict[str, MoveRecord] = field(default_factory=dict)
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
        if self._history and fraction < 1:  # An earlier stage's plan stays in the running.
            best = min(best, self._history[-1].best)
        self._history.append(Progress(fraction, self.moves, temperature, current, best))
        if self.progress:
            self.progress(self._history[-1])

    def note_move(self, name: str, tried: float, accepted: float, gained: float) -> None:
        before = self._by_move.get(name, MoveRecord(0, 0, 0.0))
        self._by_move[name] = MoveRecord(
            before.tried + int(tried), before.accepted + int(accepted), before.gained + gained
        )

    def statistics(self) -> Statistics:
        counts = (self.moves, self.accepted, self.added, self.removed)
        return Statistics(*counts, self.seconds, tuple(self._history), dict(self._by_move))


class Budget:
    """What one stage of a search may spend, from now on. It ends when any one limit is reached.

    `span` is the stage's stretch of the whole search's progress.
    """

    def __init__(
        self,
        monitor: Monitor,
        *,
        moves: float = math.inf,
        work: float = math.inf,
        seconds: float = math.inf,
        span: tuple[float, float] = (0.0, 1.0),
    ) -> None:
        self.monitor, self.moves, self.work, self.seconds = monitor, moves, work, seconds
        self._span = span
        self._spent_before = (monitor.moves, monitor.work, monitor.seconds)

    @property
    def moves_left(self) -> float:
        return self.moves - (self.monitor.moves - self._spent_before[0])

    @property
    def fraction(self) -> float:
        now = (self.monitor.moves, self.monitor.work, self.monitor.seconds)
        limits = (self.moves, self.work, self.seconds)
        shares = zip(now, self._spent_before, limits, strict=True)
        return min(1.0, max((at - before) / most if most else 1.0 for at, before, most in shares))

    @property
    def running(self) -> bool:
        return not self.monitor.stopping() and self.fraction < 1

    def report(self, temperature: float, current: float, best: float) -> None:
        low, high = self._span
        self.monitor.report(low + (high - low) * self.fraction, temperature, current, best)
