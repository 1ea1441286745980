"""Keeping the part of a picture that does not change, so that drags and pans need not draw it."""

from typing import NamedTuple

from PySide6.QtCore import QObject, QPointF, QRectF, QTimer, Signal
from PySide6.QtGui import QPainter, QPixmap

from engine.arrays import Flags
from railplan_gui.views.plan.picture import PlanPicture
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.scales import Scales

_MARGIN = 0.3  # Of the view's size, drawn beyond each edge for a pan to move into.
_SETTLE_MS = 200


class _Drawn(NamedTuple):
    content: object
    scales: Scales
    image: QPixmap


class Backdrop(QObject):
    settled = Signal()  # A pan has stopped, and the labels should be placed for where it did.

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._drawn: _Drawn | None = None
        self._last: Scales | None = None
        self._rest = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._rest.timeout.connect(self.forget)
        self._rest.timeout.connect(self.settled)

    def forget(self) -> None:
        self._drawn = None

    def paint(
        self,
        painter: QPainter,
        picture: PlanPicture,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
    ) -> None:
        ratio, drawn = painter.device().devicePixelRatioF(), self._drawn
        scale = f"{scales.seconds_per_pixel:.9g} {scales.pixels_per_place:.9g}"
        content = picture.backdrop_content(highlighted), scale, scales.rect.size(), ratio
        if not drawn or drawn.content != content:
            drawn = _Drawn(content, scales, _render(picture, scales, colours, highlighted, ratio))
        elif not _area(drawn, scales).adjusted(-1, -1, 1, 1).contains(scales.rect):
            upright = abs(_area(drawn, scales).center().y() - scales.rect.center().y()) > 0.5
            wider = _widened(scales, upright)
            drawn = _Drawn(content, wider, _render(picture, wider, colours, highlighted, ratio))
        if scales != self._last and drawn.scales != scales:
            self._rest.start()
        self._drawn, self._last = drawn, scales
        corner = _area(drawn, scales).topLeft() * ratio
        painter.drawPixmap(QPointF(corner.toPoint()) / ratio, drawn.image)


def _area(drawn: _Drawn, scales: Scales) -> QRectF:
    """Where the image now lies."""
    return QRectF(
        QPointF(scales.x(drawn.scales.start), scales.y(drawn.scales.top)), drawn.scales.rect.size()
    )


def _widened(scales: Scales, upright: bool) -> Scales:
    across = round(_MARGIN * scales.rect.width())
    down = round(_MARGIN * scales.rect.height()) * upright
    rect = scales.rect.adjusted(-across, -down, across, down)
    times = scales.time(rect.left()), scales.time(rect.right())
    return Scales(rect, *times, scales.place(rect.top()), scales.place(rect.bottom()))


def _render(
    picture: PlanPicture, scales: Scales, colours: Colours, highlighted: Flags, ratio: float
) -> QPixmap:
    image = QPixmap((scales.rect.size() * ratio).toSize())
    image.setDevicePixelRatio(ratio)
    image.fill(colours.background)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        at_origin = scales._replace(rect=QRectF(QPointF(), scales.rect.size()))
        picture.paint_backdrop(painter, at_origin, colours, highlighted)
    return image
