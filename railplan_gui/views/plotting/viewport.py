"""A plot of the day that can be zoomed and panned, and never moves unless it is asked to."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsItem, QScrollBar

from engine.model.limits import LATEST_TIME
from railplan_gui.views.plotting.axes import ClockRuler, NameAxis, Names
from railplan_gui.views.plotting.plot import Plot
from railplan_gui.views.plotting.scales import Scales

TIME_LIMITS = (-3600.0, LATEST_TIME + 3600.0)
_SHORTEST_SPAN_S = 120
_DEEPEST_ZOOM = 60  # Of the places, against showing all of them.
_ZOOM_PER_NOTCH = 1.25
_NOTCH = 120  # Qt's angle for one notch of the wheel.
_IN_SIGHT = 0.97  # Of the height. What lies nearer to an edge is scrolled to.
_BAR_PX, _BAR_STEPS = 14, 1000


class Viewport(Plot):
    """Time runs across. What runs up or down is a place: a distance, or the number of a row."""

    times_changed = Signal(float, float)
    names_changed = Signal()

    row_px = 0  # If the places are rows: the least height at which one can be read.

    def __init__(self) -> None:
        super().__init__(ClockRuler(), NameAxis())
        self.name_axis: NameAxis = self.getAxis("left")
        self.name_axis.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self._extent = (0.0, 1.0)
        self._box = self.getViewBox()
        self._box.disableAutoRange()
        self._bar = QScrollBar(Qt.Orientation.Vertical, self)
        self._bar.valueChanged.connect(self._scroll_to)
        self._bar.hide()
        self.plotItem.layout.setContentsMargins(2, 4, _BAR_PX + 2, 0)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.setMinimumHeight(80)

    @property
    def scales(self) -> Scales:
        (start, end), (low, high) = self._box.viewRange()
        top, bottom = (low, high) if self._box.yInverted() else (high, low)
        return Scales(self._box.mapRectToScene(self._box.rect()), start, end, top, bottom)

    def set_places(self, names: Names, extent: tuple[float, float]) -> None:
        """`extent` runs from the top to the bottom of all that there is to show."""
        self._extent = extent
        self._box.invertY(extent[0] < extent[1])
        self.name_axis.set_names(names)
        self.names_changed.emit()
        self.show_places(*self._box.viewRange()[1])

    def show_times(self, start: float, end: float) -> None:
        span = _confined(start, end, TIME_LIMITS, _SHORTEST_SPAN_S)
        if _differ(span, self._box.viewRange()[0]):
            self._box.setXRange(*span, padding=0)
            self._box.prepareForPaint()  # Left until the painting, it would ask for a second one.
            self.times_changed.emit(*span)

    def show_places(self, one: float, other: float) -> None:
        low, high = sorted(self._extent)
        span = _confined(
            min(one, other), max(one, other), (low, high), (high - low) / _DEEPEST_ZOOM
        )
        if _differ(span, self._box.viewRange()[1]):
            self._box.setYRange(*span, padding=0)
        self._update_scroll_bar()

    def size_rows(self) -> None:
        """Make the rows tall enough to read, with a scroll bar if they then do not all fit."""
        scales = self.scales
        self.show_places(scales.top, scales.top + scales.rect.height() / self.row_px)

    def bring_into_sight(self, place: float) -> None:
        scales = self.scales
        half, middle = abs(scales.bottom - scales.top) / 2, (scales.top + scales.bottom) / 2
        if abs(place - middle) > _IN_SIGHT * half:
            self.show_places(place - half, place + half)

    def zoom(self, notches: float, about: QPointF | None = None, *, places: bool = False) -> None:
        scales, factor = self.scales, _ZOOM_PER_NOTCH**-notches
        about = scales.rect.center() if about is None else about
        if places:
            fixed, ends = scales.place(about.y()), (scales.top, scales.bottom)
            self.show_places(*(fixed + (end - fixed) * factor for end in ends))
        else:
            factor = max(factor, _SHORTEST_SPAN_S / (scales.end - scales.start))
            fixed, ends = scales.time(about.x()), (scales.start, scales.end)
            self.show_times(*(fixed + (end - fixed) * factor for end in ends))

    def pan(self, scales: Scales, by: QPointF) -> None:
        """Show what `scales` showed, moved by so many pixels."""
        seconds, places = by.x() * scales.seconds_per_pixel, by.y() / scales.pixels_per_place
        self.show_times(scales.start - seconds, scales.end - seconds)
        self.show_places(scales.top - places, scales.bottom - places)

    def wheelEvent(self, event: QWheelEvent) -> None:
        across, along = event.angleDelta().x(), event.angleDelta().y()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(along / _NOTCH, event.position(), places=True)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.pan(self.scales, QPointF(0, (along or across) / 3))  # macOS swaps the two.
        elif abs(across) > abs(along):
            self.pan(self.scales, QPointF(across / 2, 0))
        else:
            self.zoom(along / _NOTCH, event.position())
        event.accept()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if "_bar" in vars(self):  # pyqtgraph also calls this while it builds the widget.
            above_clock = round(self.scales.rect.bottom())
            self._bar.setGeometry(self.width() - _BAR_PX, 0, _BAR_PX, above_clock)
            if self.row_px and event and event.size().height() != event.oldSize().height():
                self.size_rows()

    def _update_scroll_bar(self) -> None:
        (first, last), scales = self._extent, self.scales
        steps_per_place = _BAR_STEPS / abs(last - first)
        page = round(steps_per_place * abs(scales.bottom - scales.top))
        self._bar.blockSignals(True)
        self._bar.setRange(0, _BAR_STEPS - page)
        self._bar.setPageStep(page)
        self._bar.setSingleStep(max(1, page // 8))
        self._bar.setValue(round(steps_per_place * abs(scales.top - first)))
        self._bar.blockSignals(False)
        self._bar.setVisible(page < _BAR_STEPS and not self.message)

    def _scroll_to(self, value: int) -> None:
        first, last = self._extent
        top = first + (last - first) * value / _BAR_STEPS
        self.show_places(top, top + self.scales.bottom - self.scales.top)


def _differ(one: Sequence[float], other: Sequence[float]) -> bool:
    return max(abs(one[0] - other[0]), abs(one[1] - other[1])) > 1e-7


def _confined(
    low: float, high: float, limits: tuple[float, float], shortest: float
) -> tuple[float, float]:
    """The span, lengthened to `shortest` and moved or cut to lie within the limits."""
    least, most = limits
    length = min(max(high - low, shortest), most - least)
    low = min(max((low + high - length) / 2, least), most - length)
    return low, low + length
