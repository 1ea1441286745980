"""An axis of costs or counts, which run into millions."""

import math

import pyqtgraph as pg

_SUFFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"))
_SHORTENED_FROM = 5000


class AmountAxis(pg.AxisItem):
    """An axis that writes 780k and 1.25M, where pyqtgraph would write 7.8e+05."""

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation)
        self.setStyle(maxTickLevel=0, tickLength=3)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        largest = max(map(abs, self.range))
        fitting = (pair for pair in _SUFFIXES if largest >= max(pair[0], _SHORTENED_FROM))
        unit, suffix = next(fitting, (1, ""))
        places = max(0, math.ceil(round(-math.log10(spacing / unit), 6)))
        if round(spacing / unit, places) != round(spacing / unit, places + 1):
            places += 1  # Steps of 2.5.
        return [f"{value / unit:,.{places}f}{suffix}" if value else "0" for value in values]
