"""The report's three pages: what changes; the service; who gains, and the assumptions."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter

from engine.comparison.report import Report
from engine.formats.atomic import replacing
from engine.formats.workbook.printed_order import line_title
from engine.text import tr
from railplan_gui.exporting.pdf import pdf_writer
from railplan_gui.exporting.report import tables
from railplan_gui.exporting.report.charts import charts
from railplan_gui.exporting.report.gains_map import gains_map
from railplan_gui.exporting.report.paper import (
    BODY,
    LEAD,
    MUTED,
    NOTE,
    RIGHT,
    SMALL,
    TITLE,
    Block,
    Paper,
    height_of,
    paginated,
    space,
)

_MARGIN_PX, _FOOTER_PX = 46, 18


def write_report_pdf(report: Report, path: Path) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    portrait = QPageLayout.Orientation.Portrait
    writer = pdf_writer(buffer, report.title, QPageSize.PageSizeId.A4, portrait)
    sheet = QRectF(0, 0, writer.width(), writer.height())
    page = sheet.adjusted(_MARGIN_PX, _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX - _FOOTER_PX)
    footer = QRectF(page.left(), page.bottom() + 8, page.width(), _FOOTER_PX)
    with QPainter(writer) as painter:
        paper = Paper(painter, page.width())
        pages = _pages(paper, report, page.height())
        for number, blocks in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            top = page.top()
            for block in blocks:
                block.draw(QRectF(page.left(), top, page.width(), block.height))
                top += block.height
            paper.line(footer.adjusted(0, 0, -60, 0), f"Railplan · {report.title}", NOTE)
            paper.line(footer, f"{number} / {len(pages)}", NOTE, RIGHT)
    with replacing(path) as draft:
        draft.write_bytes(buffer.data().data())


def _pages(paper: Paper, report: Report, height: float) -> list[list[Block]]:
    """What the first page cannot hold goes on to the second, whose charts shrink for it."""
    first, *rest = paginated(list(_what_changes(paper, report)), height)
    second = [*(block for page in rest for block in page), *_service(paper, report)]
    second.append(paper.heading(tr("Hour by hour")))
    second += charts(paper, report, height - height_of(second))
    assumptions = list(_assumptions(paper, report))
    if not report.winners:
        return [first, *paginated([*second, *assumptions], height)]
    *full, last = paginated(second, height)
    third = [*(last if full else ()), paper.heading(tr("Who gains and who loses"))]
    third += (paper.paragraph(text, bullet=True) for text in report.winners)
    third += gains_map(paper, report.gains, height - height_of([*third, *assumptions]))
    return [first, *(full or [last]), *paginated([*third, *assumptions], height)]


def _what_changes(paper: Paper, report: Report) -> Iterator[Block]:
    yield paper.paragraph(report.title, TITLE)
    line = line_title(report.plans[1].scenario)
    yield Block(18, lambda box: paper.line(box, line, BODY._replace(colour=MUTED)))
    yield space(10)
    yield paper.paragraph(report.summary, LEAD)
    if report.cautions:
        yield paper.boxed(tr("Read with care"), report.cautions)
    yield paper.heading(tr("What changes"))
    yield from (paper.paragraph(text, bullet=True) for text in report.changes)
    yield paper.heading(tr("Side by side"))
    yield from tables.figures(paper, report)
    yield space(6)
    yield from (paper.paragraph(text, SMALL) for text in report.guesses)
    legend = tr(
        "Blue is for the better and orange for the worse. A passenger is left behind once for "
        "each train that is too full, and stranded if no train takes them at all."
    )
    yield paper.paragraph(legend, NOTE)


def _service(paper: Paper, report: Report) -> Iterator[Block]:
    yield paper.heading(tr("The two service plans"))
    yield tables.services(paper, report)
    for route, name in report.routes.items():
        yield paper.paragraph(f"{name}  {route}", NOTE)


def _assumptions(paper: Paper, report: Report) -> Iterator[Block]:
    yield paper.heading(tr("Assumptions"))
    yield from (paper.paragraph(text, SMALL, bullet=True) for text in report.notes)
    yield space(4)
    yield from tables.assumed(paper, report)
