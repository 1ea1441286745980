"""The SVG icons in resources/icons, drawn sharp at any scale in the theme's colours."""

from functools import cache

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QGuiApplication, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer

from engine.bundled import RESOURCES

_FOLDER = RESOURCES / "icons"


@cache
def icon(name: str, role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> QIcon:
    """Only the file's shape counts: it is painted in the palette's colour for `role`."""
    return QIcon(_TintedIcon((_FOLDER / f"{name}.svg").read_bytes(), role))


def application_icon() -> QIcon:
    return QIcon(str(_FOLDER / "railplan.svg"))


class _TintedIcon(QIconEngine):
    """Looks the colour up at each painting, so an icon follows a change of theme by itself."""

    def __init__(self, svg: bytes, role: QPalette.ColorRole) -> None:
        super().__init__()
        self._svg, self._role = svg, role
        self._drawn: dict[tuple[int, int], QPixmap] = {}

    def clone(self) -> QIconEngine:
        return _TintedIcon(self._svg, self._role)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        size = rect.size() * painter.device().devicePixelRatioF()
        painter.drawPixmap(rect, self.pixmap(size, mode, state))

    def scaledPixmap(
        self, size: QSize, mode: QIcon.Mode, state: QIcon.State, scale: float
    ) -> QPixmap:
        pixmap = self.pixmap(size * scale, mode, state)
        pixmap.setDevicePixelRatio(scale)
        return pixmap

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        groups = QPalette.ColorGroup
        group = groups.Disabled if mode == QIcon.Mode.Disabled else groups.Active
        colour = QGuiApplication.palette().color(group, self._role)
        side = min(size.width(), size.height())
        key = (side, colour.rgba())
        if key not in self._drawn:
            pixmap = self._drawn[key] = QPixmap(side, side)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                QSvgRenderer(self._svg).render(painter, QRectF(pixmap.rect()))
                painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
                painter.fillRect(pixmap.rect(), colour)
        return QPixmap(self._drawn[key])
