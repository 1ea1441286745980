"""The report's tables: the figures, the assumptions and the two service plans."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QRectF

from engine.comparison.report import Report
from engine.comparison.rows import ComparedRow
from engine.comparison.service import ShownBand, ShownService
from engine.text import tr
from engine.wording.figures import with_unit
from railplan_gui.exporting.pdf.canvas import (
    BAD,
    BODY,
    GOOD,
    INK,
    LEFT,
    NOTE,
    RIGHT,
    SMALL,
    Block,
    Canvas,
    TextStyle,
    draw_stacked,
    height_of,
    space,
)
from railplan_gui.exporting.pdf.rows import PAD_PX, Cell, table_row, wrapped_row

_ROW_PX, _SMALL_ROW_PX, _GUTTER_PX = 18, 14, 18
_MOST_ASSUMED_ROWS = 16
_VERDICTS = {1: GOOD, 0: INK, -1: BAD}


def figures(canvas: Canvas, report: Report) -> Iterator[Block]:
    bold, shares = BODY._replace(bold=True), (0.33, 0.22, 0.22, 0.23)

    def row(texts: Sequence[str], styles: Sequence[TextStyle]) -> list[Cell]:
        return _cells(texts, shares, styles, canvas.width)

    for number, group in enumerate(report.figures):
        titles = ("", "", "") if number else (*report.names, tr("Change"))
        yield wrapped_row(canvas, row((group.title, *titles), [bold] * 4), _ROW_PX, header=True)
        for line in group.rows:
            before, after = line.cells
            texts = _label(line), before.marked, after.marked, after.marked_change
            styles = [BODY] * 3 + [BODY._replace(colour=_VERDICTS[after.verdict])]
            yield table_row(canvas, row(texts, styles), _ROW_PX)


def assumed(canvas: Canvas, report: Report) -> Iterator[Block]:
    """What differs is in bold."""

    def row(texts: Sequence[str], *, bold: bool) -> list[Cell]:
        styles = [SMALL._replace(bold=bold)] * 3
        return _cells(texts, (0.55, 0.22, 0.23), styles, canvas.width)

    yield wrapped_row(canvas, row(("", *report.names), bold=True), _SMALL_ROW_PX, header=True)
    for line in report.assumed[:_MOST_ASSUMED_ROWS]:
        one, other = line.cells
        differs = other.change not in ("", "=") or one.value != other.value
        yield table_row(
            canvas, row((line.label, one.marked, other.marked), bold=differs), _SMALL_ROW_PX
        )
    if (more := len(report.assumed) - _MOST_ASSUMED_ROWS) > 0:
        text = tr("… and {count:,} more, which the report as a workbook lists.", count=more)
        yield canvas.paragraph(text, NOTE)


def services(canvas: Canvas, report: Report) -> Block:
    """Side by side."""
    width = (canvas.width - _GUTTER_PX) / 2
    columns = [
        list(_service(canvas, name, service, width, has_routes=bool(report.routes)))
        for name, service in zip(report.names, report.services, strict=True)
    ]

    def draw(box: QRectF) -> None:
        for number, blocks in enumerate(columns):
            left = box.left() + number * (width + _GUTTER_PX)
            draw_stacked(blocks, QRectF(left, box.top(), width, box.height()))

    return Block(max(map(height_of, columns)) + 6, draw)


def _service(
    canvas: Canvas, name: str, service: ShownService, width: float, *, has_routes: bool
) -> Iterator[Block]:
    shares = (0.22, 0.29, 0.49) if has_routes else (0.35, 0.35, 0.3)

    def trains_of(band: ShownBand) -> str:
        """Their routes too, as far as there is room."""
        room, count = shares[2] * width - 2 * PAD_PX, f"{band.trains:,}"
        forms = (
            band.routes,
            band.routes.replace(" × ", "×"),
            tr("{count}, on several routes", count=count),
        )
        return next((text for text in forms if canvas.width_of(text, SMALL) <= room), "") or count

    def row(span: str, every: str, trains: str, style: TextStyle) -> list[Cell]:
        return _cells((span, every, trains), shares, [style] * 3, width)

    bold = SMALL._replace(bold=True)
    yield Block(_ROW_PX, lambda box: canvas.line(box, name, BODY._replace(bold=True)))
    yield Block(_SMALL_ROW_PX, lambda box: canvas.line(box, service.source, NOTE))
    yield space(2)
    yield table_row(canvas, row(tr("Time"), tr("Every"), tr("Trains"), NOTE), _SMALL_ROW_PX)
    for way in service.ways:
        yield table_row(canvas, [Cell(way.title, width, bold)], _SMALL_ROW_PX, header=True)
        for band in way.bands:
            yield table_row(
                canvas, row(band.span, band.every, trains_of(band), SMALL), _SMALL_ROW_PX
            )


def _label(row: ComparedRow) -> str:
    return with_unit(row.label, tr("min:s") if row.unit == tr("min") else "")


def _cells(
    texts: Sequence[str], shares: Sequence[float], styles: Sequence[TextStyle], width: float
) -> list[Cell]:
    """A label on the left and figures on the right, each with its share of the `width`."""
    return [
        Cell(text, share * width, style, RIGHT if column else LEFT)
        for column, (text, share, style) in enumerate(zip(texts, shares, styles, strict=True))
    ]
