"""The report's three pages: what changes; the service; who gains, and the assumptions."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from engine.comparison.report import Report
from engine.formats.printed.order import default_line_name
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import (
    BODY,
    LEAD,
    MUTED,
    NOTE,
    SMALL,
    TITLE,
    Block,
    Canvas,
    height_of,
    paginated,
    space,
)
from railplan_gui.exporting.pdf.document import write_pdf
from railplan_gui.exporting.report import tables
from railplan_gui.exporting.report.charts import charts
from railplan_gui.exporting.report.gains_map import gains_map


def write_report_pdf(report: Report, path: Path) -> list[str]:
    """Gives what the user should be told about the file."""
    return write_pdf(path, partial(_pages, report), title=report.title, footer=[report.title])


def _pages(report: Report, canvas: Canvas) -> list[list[Block]]:
    """What the first page cannot hold goes on to the second, whose charts shrink for it."""
    height = canvas.height
    first, *rest = paginated(list(_what_changes(canvas, report)), height)
    second = [*(block for page in rest for block in page), *_service(canvas, report)]
    second.append(canvas.heading(tr("Hour by hour")))
    second += charts(canvas, report, height - height_of(second))
    assumptions = list(_assumptions(canvas, report))
    if not report.winners:
        return [first, *paginated([*second, *assumptions], height)]
    *full, last = paginated(second, height)
    third = [*(last if full else ()), canvas.heading(tr("Who gains and who loses"))]
    third += (canvas.paragraph(text, bullet=True) for text in report.winners)
    third += gains_map(canvas, report.gains, height - height_of([*third, *assumptions]))
    return [first, *(full or [last]), *paginated([*third, *assumptions], height)]


def _what_changes(canvas: Canvas, report: Report) -> Iterator[Block]:
    yield canvas.paragraph(report.title, TITLE)
    line = default_line_name(report.plans[1].scenario)
    yield Block(18, lambda box: canvas.line(box, line, BODY._replace(colour=MUTED)))
    yield space(10)
    yield canvas.paragraph(report.summary, LEAD)
    if report.cautions:
        yield canvas.boxed(tr("Read with care"), report.cautions)
    yield canvas.heading(tr("What changes"))
    yield from (canvas.paragraph(text, bullet=True) for text in report.changes)
    yield canvas.heading(tr("Side by side"))
    yield from tables.figures(canvas, report)
    yield space(6)
    yield from (canvas.paragraph(text, SMALL) for text in report.guesses)
    legend = tr(
        "Blue is for the better and orange for the worse. A passenger is left behind once for "
        "each train that is too full, and stranded if no train takes them at all."
    )
    yield canvas.paragraph(legend, NOTE)


def _service(canvas: Canvas, report: Report) -> Iterator[Block]:
    yield canvas.heading(tr("The two service plans"))
    yield tables.services(canvas, report)
    for route, name in report.routes.items():
        yield canvas.paragraph(f"{name}  {route}", NOTE)


def _assumptions(canvas: Canvas, report: Report) -> Iterator[Block]:
    yield canvas.heading(tr("Assumptions"))
    yield from (canvas.paragraph(text, SMALL, bullet=True) for text in report.notes)
    yield space(4)
    yield from tables.assumed(canvas, report)
