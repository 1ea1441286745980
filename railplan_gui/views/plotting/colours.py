"""Colours that stay apart for people with colour blindness, on light and dark backgrounds."""

from dataclasses import dataclass

import pyqtgraph as pg
from PySide6.QtGui import QColor, QPalette

# After Okabe and Ito. Their vermilion is left out, so that red always means a conflict.
_SERIES_ON_LIGHT = ("#0072b2", "#d68a00", "#009e73", "#c0639a", "#3fa0dc", "#6b5b95", "#8a8420")
_SERIES_ON_DARK = ("#56b4e9", "#e69f00", "#2cc79c", "#e093bd", "#6f8cf5", "#b8a9e0", "#f0e442")
_TINT_ALPHA = 44


@dataclass(frozen=True)
class Colours:
    background: QColor
    text: QColor
    accent: QColor

    @classmethod
    def of(cls, palette: QPalette) -> "Colours":
        return cls(palette.base().color(), palette.text().color(), palette.highlight().color())

    @property
    def dark(self) -> bool:
        return self.background.lightness() < 128

    @property
    def muted(self) -> QColor:
        """The colour of axes and secondary text."""
        return self.faded(self.text, 0.68)

    @property
    def grid(self) -> QColor:
        return self.faded(self.text, 0.1)

    @property
    def tint(self) -> QColor:
        """The accent, translucent, to lay over what is selected."""
        tint = QColor(self.accent)
        tint.setAlpha(_TINT_ALPHA)
        return tint

    @property
    def conflict(self) -> QColor:
        return QColor("#ff5c5c" if self.dark else "#d41f2c")

    def series(self, number: int) -> QColor:
        """One of a few colours, which repeat. 0 is for up and 1 for down, in every view."""
        choices = _SERIES_ON_DARK if self.dark else _SERIES_ON_LIGHT
        return QColor(choices[number % len(choices)])

    def faded(self, colour: QColor, strength: float) -> QColor:
        """The colour mixed with the background: opaque lines are much faster than translucent."""
        front, back = _channels(colour), _channels(self.background)
        return QColor(*(round(b + (f - b) * strength) for f, b in zip(front, back, strict=True)))

    def ink_on(self, fill: QColor) -> QColor:
        """Black or white, whichever is easier to read on `fill`."""
        brightness = 0.299 * fill.redF() + 0.587 * fill.greenF() + 0.114 * fill.blueF()
        return QColor("black" if brightness > 0.55 else "white")

    def heat_map(self) -> pg.ColorMap:
        """The shades from little at 0 to much at 1. The more, the more it stands out."""
        viridis = pg.colormap.get("viridis").getLookupTable(nPts=32, alpha=False)
        return pg.ColorMap(None, viridis if self.dark else viridis[::-1])


def _channels(colour: QColor) -> tuple[int, int, int]:
    return colour.red(), colour.green(), colour.blue()


PRINT = Colours(QColor("white"), QColor("black"), QColor("#0072b2"))
