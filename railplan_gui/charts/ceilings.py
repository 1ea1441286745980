"""The periods' load ceilings, as a band along the top of the map of loads."""

from collections.abc import Sequence
from itertools import groupby

import pyqtgraph as pg

from engine.model.line import Period
from engine.wording.shares import percent
from railplan_gui.views.plotting.plot import Plot


class CeilingBand:
    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        self._bars = pg.BarGraphItem(x0=[], x1=[], height=1)
        self.labels: list[pg.TextItem] = []
        plot.addItem(self._bars)

    def show(self, periods: Sequence[Period], bottom: float, height: float) -> None:
        """Neighbouring periods with the same ceiling share a bar."""
        colours, starts, ends = self._plot.colours, [], []
        while self.labels:
            self._plot.removeItem(self.labels.pop())
        for ceiling, alike in groupby(periods, lambda period: period.max_load):
            if ceiling is not None:
                parts = list(alike)
                starts.append(parts[0].start)
                ends.append(parts[-1].end)
                label = pg.TextItem(f"≤{percent(ceiling)}", colours.text, anchor=(0.5, 0.5))
                label.setPos((starts[-1] + ends[-1]) / 2, bottom + height / 2)
                self._plot.addItem(label, ignoreBounds=True)
                self.labels.append(label)
        brush, pen = colours.faded(colours.text, 0.12), pg.mkPen(colours.background)
        self._bars.setOpts(x0=starts, x1=ends, y0=bottom, height=height, brush=brush, pen=pen)
