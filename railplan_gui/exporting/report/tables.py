"""The report's tables: the figures, the assumptions and the two service plans."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from engine.comparison.report import Report
from engine.comparison.rows import ComparedRow
from engine.comparison.service import ShownBand, ShownService
from engine.text import tr
from engine.wording.figures import with_unit
from railplan_gui.exporting.report.paper import (
    BAD,
    BODY,
    GOOD,
    INK,
    LEFT,
    NOTE,
    RIGHT,
    SMALL,
    TINT,
    Block,
    Paper,
    Type,
    height_of,
    space,
)

_ROW_PX, _SMALL_ROW_PX, _PAD_PX, _GUTTER_PX = 18, 14, 4, 18
_MOST_ASSUMED_ROWS = 16
_VERDICTS = {1: GOOD, 0: INK, -1: BAD}


class _Cell(NamedTuple):
    text: str
    share: float  # Of the row's width.
    kind: Type
    right: bool = False


def figures(paper: Paper, report: Report) -> Iterator[Block]:
    bold, shares = BODY._replace(bold=True), (0.33, 0.22, 0.22, 0.23)

    def row(texts: Sequence[str], kinds: Sequence[Type]) -> list[_Cell]:
        return list(map(_Cell, texts, shares, kinds, (False, True, True, True)))

    for number, group in enumerate(report.figures):
        titles = ("", "", "") if number else (*report.names, tr("Change"))
        yield _row(paper, row((group.title, *titles), [bold] * 4), _ROW_PX, header=True)
        for line in group.rows:
            before, after = line.cells
            texts = _label(line), before.marked, after.marked, after.marked_change
            kinds = [BODY] * 3 + [BODY._replace(colour=_VERDICTS[after.verdict])]
            yield _row(paper, row(texts, kinds), _ROW_PX)


def assumed(paper: Paper, report: Report) -> Iterator[Block]:
    """What differs is in bold."""

    def row(texts: Sequence[str], *, bold: bool) -> list[_Cell]:
        kinds = [SMALL._replace(bold=bold)] * 3
        return list(map(_Cell, texts, (0.55, 0.22, 0.23), kinds, (False, True, True)))

    yield _row(paper, row(("", *report.names), bold=True), _SMALL_ROW_PX, header=True)
    for line in report.assumed[:_MOST_ASSUMED_ROWS]:
        one, other = line.cells
        differs = other.change not in ("", "=") or one.value != other.value
        yield _row(paper, row((line.label, one.marked, other.marked), bold=differs), _SMALL_ROW_PX)
    if (more := len(report.assumed) - _MOST_ASSUMED_ROWS) > 0:
        text = tr("… and {count:,} more, which the report as a workbook lists.", count=more)
        yield paper.paragraph(text, NOTE)


def services(paper: Paper, report: Report) -> Block:
    """Side by side."""
    width = (paper.width - _GUTTER_PX) / 2
    columns = [
        list(_service(paper, name, service, width, has_routes=bool(report.routes)))
        for name, service in zip(report.names, report.services, strict=True)
    ]

    def draw(box: QRectF) -> None:
        for number, blocks in enumerate(columns):
            left, top = box.left() + number * (width + _GUTTER_PX), box.top()
            for block in blocks:
                block.draw(QRectF(left, top, width, block.height))
                top += block.height

    return Block(max(map(height_of, columns)) + 6, draw)


def _service(
    paper: Paper, name: str, service: ShownService, width: float, *, has_routes: bool
) -> Iterator[Block]:
    shares = (0.22, 0.29, 0.49) if has_routes else (0.35, 0.35, 0.3)

    def trains_of(band: ShownBand) -> str:
        """Their routes too, as far as there is room."""
        room, count = shares[2] * width - 2 * _PAD_PX, f"{band.trains:,}"
        forms = (
            band.routes,
            band.routes.replace(" × ", "×"),
            tr("{count}, on several routes", count=count),
        )
        return next((text for text in forms if paper.width_of(text, SMALL) <= room), "") or count

    def row(span: str, every: str, trains: str, kind: Type) -> list[_Cell]:
        return list(map(_Cell, (span, every, trains), shares, [kind] * 3, (False, True, True)))

    bold = SMALL._replace(bold=True)
    yield Block(_ROW_PX, lambda box: paper.line(box, name, BODY._replace(bold=True)))
    yield Block(_SMALL_ROW_PX, lambda box: paper.line(box, service.source, NOTE))
    yield space(2)
    yield _row(paper, row(tr("Time"), tr("Every"), tr("Trains"), NOTE), _SMALL_ROW_PX)
    for way in service.ways:
        yield _row(paper, [_Cell(way.title, 1, bold)], _SMALL_ROW_PX, header=True)
        for band in way.bands:
            yield _row(paper, row(band.span, band.every, trains_of(band), SMALL), _SMALL_ROW_PX)


def _label(row: ComparedRow) -> str:
    return with_unit(row.label, tr("min:s") if row.unit == tr("min") else "")


def _row(paper: Paper, cells: Sequence[_Cell], height: float, *, header: bool = False) -> Block:
    def draw(box: QRectF) -> None:
        if header:
            paper.fill(box, TINT)
        paper.rule(box.bottomLeft(), box.bottomRight())
        left = box.left()
        for text, share, kind, right in cells:
            place = QRectF(left + _PAD_PX, box.top(), share * box.width() - 2 * _PAD_PX, height)
            paper.line(place, text, kind, RIGHT if right else LEFT)
            left += share * box.width()

    return Block(height, draw, keep_with_next=header)
