"""Progress and cancelling for a long read."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from engine.errors import RailplanError
from engine.text import tr


class Cancelled(RailplanError):
    """The user stopped the reading."""


@dataclass(frozen=True)
class ReadMonitor:
    """Reports one step's progress as a share, from `low` to `high`, of the whole job."""

    progress: Callable[[float], None] | None = None
    should_stop: Callable[[], bool] | None = None
    low: float = 0.0
    high: float = 1.0

    def report(self, share: float) -> None:
        """Say how much of this step is done. Raises Cancelled if the user has stopped it."""
        if self.should_stop and self.should_stop():
            raise Cancelled(tr("Reading was cancelled."))
        if self.progress:
            self.progress(self._overall(share))

    def part(self, low: float, high: float) -> "ReadMonitor":
        """A monitor for the step that takes from `low` to `high` of this one."""
        return replace(self, low=self._overall(low), high=self._overall(high))

    def _overall(self, share: float) -> float:
        return self.low + (self.high - self.low) * min(share, 1.0)
