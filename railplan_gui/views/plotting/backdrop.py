"""Keeping the part of a picture that does not change, so that drags and pans need not draw it."""

from typing import NamedTuple

from PySide6.QtCore import QObject, QPointF, QRectF, QTimer, Signal
from PySide6.QtGui import QPainter, QPixmap

from engine.arrays import Flags
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.frame import Frame
from railplan_gui.views.plotting.picture import Picture

_MARGIN = 0.3  # Of the view's size, drawn beyond each edge for a pan to move into.
_SETTLE_MS = 200


class _Drawn(NamedTuple):
    content: object
    frame: Frame
    image: QPixmap


class Backdrop(QObject):
    settled = Signal()  # A pan has stopped, and the labels should be placed for where it did.

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._drawn: _Drawn | None = None
        self._last: Frame | None = None
        self._rest = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._rest.timeout.connect(self.forget)
        self._rest.timeout.connect(self.settled)

    def forget(self) -> None:
        self._drawn = None

    def paint(
        self, painter: QPainter, picture: Picture, frame: Frame, colours: Colours, lit: Flags
    ) -> None:
        ratio, drawn = painter.device().devicePixelRatioF(), self._drawn
        scale = f"{frame.seconds_per_pixel:.9g} {frame.pixels_per_place:.9g}"
        content = picture.backdrop_content(lit), scale, frame.rect.size(), ratio
        if not drawn or drawn.content != content:
            drawn = _Drawn(content, frame, _render(picture, frame, colours, lit, ratio))
        elif not _area(drawn, frame).adjusted(-1, -1, 1, 1).contains(frame.rect):
            upright = abs(_area(drawn, frame).center().y() - frame.rect.center().y()) > 0.5
            wider = _widened(frame, upright)
            drawn = _Drawn(content, wider, _render(picture, wider, colours, lit, ratio))
        if frame != self._last and drawn.frame != frame:
            self._rest.start()
        self._drawn, self._last = drawn, frame
        corner = _area(drawn, frame).topLeft() * ratio
        painter.drawPixmap(QPointF(corner.toPoint()) / ratio, drawn.image)


def _area(drawn: _Drawn, frame: Frame) -> QRectF:
    """Where the image now lies."""
    return QRectF(
        QPointF(frame.x(drawn.frame.start), frame.y(drawn.frame.top)), drawn.frame.rect.size()
    )


def _widened(frame: Frame, upright: bool) -> Frame:
    across = round(_MARGIN * frame.rect.width())
    down = round(_MARGIN * frame.rect.height()) * upright
    rect = frame.rect.adjusted(-across, -down, across, down)
    times = frame.time(rect.left()), frame.time(rect.right())
    return Frame(rect, *times, frame.place(rect.top()), frame.place(rect.bottom()))


def _render(picture: Picture, frame: Frame, colours: Colours, lit: Flags, ratio: float) -> QPixmap:
    image = QPixmap((frame.rect.size() * ratio).toSize())
    image.setDevicePixelRatio(ratio)
    image.fill(colours.background)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        at_origin = frame._replace(rect=QRectF(QPointF(), frame.rect.size()))
        picture.paint_backdrop(painter, at_origin, colours, lit)
    return image
