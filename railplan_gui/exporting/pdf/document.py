"""A PDF file of pages that are filled with blocks."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from engine.formats.atomic import replacing
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import NOTE, RIGHT, Block, Canvas, TextStyle, draw_stacked

# Everything is laid out at a screen's density, so that text keeps its size against the lines.
DPI = 96
PAPERS = {"A4": QPageSize.PageSizeId.A4, "A3": QPageSize.PageSizeId.A3}

Page = Sequence[Block]

_MARGIN_PX, _FOOTER_GAP_PX, _FOOTER_LINE_PX, _PAGE_NUMBER_PX = 46, 8, 15, 110
_LETTERS_NAMED = 5


def pdf_writer(
    buffer: QBuffer, title: str, paper: str, orientation: QPageLayout.Orientation
) -> QPdfWriter:
    """With no margins. It draws into memory, as Qt's writers keep quiet when a disk fills up."""
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Railplan")
    writer.setResolution(DPI)
    writer.setPageLayout(QPageLayout(QPageSize(PAPERS[paper]), orientation, QMarginsF()))
    return writer


def write_pdf(
    path: Path,
    compose: Callable[[Canvas], Sequence[Page]],
    *,
    title: str,
    footer: Sequence[str],
    footer_style: TextStyle = NOTE,
    paper: str = "A4",
    progress: Callable[[float], None] | None = None,
) -> list[str]:
    """Upright pages, laid out for A4 and enlarged to the `paper`, each with the `footer`'s lines.

    Gives what the user should be told about the file. If `progress` raises, nothing is written.
    """
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = pdf_writer(buffer, title, paper, QPageLayout.Orientation.Portrait)
    a4 = QPageSize(PAPERS["A4"]).sizePixels(DPI)
    footer_px = _FOOTER_LINE_PX * len(footer)
    body = QRectF(0, 0, a4.width(), a4.height() - footer_px)
    body.adjust(_MARGIN_PX, _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX)
    with QPainter(writer) as painter:
        painter.scale(writer.width() / a4.width(), writer.width() / a4.width())
        canvas = Canvas(painter, body.width(), body.height())
        pages = compose(canvas)
        for number, blocks in enumerate(pages, 1):
            if progress:
                progress(number / len(pages))
            if number > 1:
                writer.newPage()
            draw_stacked(blocks, body)
            box = QRectF(body.left(), body.bottom() + _FOOTER_GAP_PX, body.width(), 0)
            for text in footer:
                box = QRectF(box.left(), box.bottom(), box.width(), _FOOTER_LINE_PX)
                canvas.line(box.adjusted(0, 0, -_PAGE_NUMBER_PX, 0), text, footer_style)
            canvas.line(box, f"Railplan · {number} / {len(pages)}", NOTE, RIGHT)
        lacking = " ".join(canvas.letters_without_font()[:_LETTERS_NAMED])
    with replacing(path) as temporary:
        temporary.write_bytes(buffer.data().data())
    note = tr("No font on this computer has {letters}, so the PDF shows boxes.", letters=lacking)
    return [note] if lacking else []
