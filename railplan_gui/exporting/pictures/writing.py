"""A view drawn on pages, as PDF, SVG or PNG."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine.formats.atomic import replacing
from engine.model.clock import format_clock
from engine.text import tr
from railplan_gui.exporting.pdf.document import DPI, PAPERS, pdf_writer
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import PRINT

PaintPage = Callable[[QPainter, QRectF, float, float], None]

_PNG_DPI = 240
_METRES_AN_INCH = 0.0254
_MARGIN_PX, _TITLE_PX, _FOOTER_PX = 36, 28, 18
_HOUR = 3600


@dataclass(frozen=True)
class Pages:
    """What to draw. `suffix` is .pdf, .svg or .png; only a PDF is split by `hours_a_page`."""

    suffix: str
    start: int
    end: int
    paper: str = "A4"
    hours_a_page: int = 2

    def spans(self) -> list[tuple[int, int]]:
        """Where there are several, the last is as long as the rest, so that all have one scale."""
        step = self.hours_a_page * _HOUR
        if self.suffix != ".pdf" or self.end - self.start <= step:
            return [(self.start, self.end)]
        return [(start, start + step) for start in range(self.start, self.end, step)]

    @property
    def size(self) -> QSizeF:
        return QSizeF(QPageSize(PAPERS[self.paper]).sizePixels(DPI).transposed())


class Picture(NamedTuple):
    """`paint_page` draws the view between two times. `footer` stands under it on every page."""

    paint_page: PaintPage
    title: str
    footer: str


def write_picture(picture: Picture, pages: Pages, path: Path) -> None:
    # Drawn in memory first, because Qt's writers keep quiet when a disk fills up.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    {".pdf": _pdf, ".svg": _svg, ".png": _png}[pages.suffix](buffer, picture, pages)
    with replacing(path) as temporary:
        temporary.write_bytes(buffer.data().data())


def _pdf(buffer: QBuffer, picture: Picture, pages: Pages) -> None:
    writer = pdf_writer(buffer, picture.title, pages.paper, QPageLayout.Orientation.Landscape)
    with QPainter(writer) as painter:
        for number in range(len(pages.spans())):
            if number:
                writer.newPage()
            _draw(painter, picture, pages, number)


def _svg(buffer: QBuffer, picture: Picture, pages: Pages) -> None:
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setTitle(picture.title)
    generator.setDescription("Railplan")
    generator.setResolution(DPI)
    generator.setSize(pages.size.toSize())
    generator.setViewBox(QRectF(0, 0, *pages.size.toTuple()))
    with QPainter(generator) as painter:
        _draw(painter, picture, pages, 0)


def _png(buffer: QBuffer, picture: Picture, pages: Pages) -> None:
    def set_density(dpi: int) -> None:
        image.setDotsPerMeterX(round(dpi / _METRES_AN_INCH))
        image.setDotsPerMeterY(round(dpi / _METRES_AN_INCH))

    scale = _PNG_DPI / DPI
    image = QImage((pages.size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill(PRINT.background)
    set_density(DPI)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _draw(painter, picture, pages, 0)
    set_density(_PNG_DPI)
    image.save(buffer, "PNG")  # type: ignore[call-overload]


def _draw(painter: QPainter, picture: Picture, pages: Pages, number: int) -> None:
    paper, spans = QRectF(0, 0, *pages.size.toTuple()), pages.spans()
    page = paper.adjusted(_MARGIN_PX, _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX)
    start, end = spans[number]
    caption = f"{format_clock(start)} – {format_clock(end)}"
    if len(spans) > 1:
        caption = tr(
            "{span}, page {page} of {pages}", span=caption, page=number + 1, pages=len(spans)
        )
    painter.fillRect(paper, PRINT.background)
    painter.setPen(PRINT.text)
    _write(painter, page, caption, Qt.AlignmentFlag.AlignRight, px=13)
    taken = painter.fontMetrics().horizontalAdvance(caption) + _MARGIN_PX
    beside = page.adjusted(0, 0, -taken, 0)
    _write(painter, beside, picture.title, Qt.AlignmentFlag.AlignLeft, px=13, bold=True)
    _write(painter, page, picture.footer, Qt.AlignmentFlag.AlignBottom, px=10)
    picture.paint_page(painter, page.adjusted(0, _TITLE_PX, 0, -_FOOTER_PX), start, end)


def _write(
    painter: QPainter,
    box: QRectF,
    text: str,
    side: Qt.AlignmentFlag,
    *,
    px: int,
    bold: bool = False,
) -> None:
    font = label_font()
    font.setPixelSize(px)
    font.setBold(bold)
    painter.setFont(font)
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, int(box.width()))
    painter.drawText(box, side | Qt.TextFlag.TextSingleLine, shown)
