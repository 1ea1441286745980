"""The report on two plans as a workbook, in which every figure is a number."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from engine.comparison.guesses import MARK
from engine.comparison.report import Report
from engine.comparison.rows import ComparedRow, RowGroup
from engine.formats.printed.order import default_line_name
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Style, Workbook, Worksheet, as_time, new_workbook, width_of
from engine.formats.workbook.comparison.hours import add_charts, add_gains, add_waits
from engine.text import tr

_FIGURE_WIDTHS = (18, 18, 14, 11)  # Before, after, change and change in per cent.
_LEAD = replace(cells.WRAPPED, bold=True, font_size=11)
_CAUTION = replace(cells.WRAPPED, bg_color="#FDF3DC")
_FOOTNOTE = replace(cells.NOTE, text_wrap=True)
_RIGHT_HEADER = replace(cells.HEADER, align="right")
_VERDICTS = {1: "#1B5FA8", 0: "", -1: "#B4460F"}
_CLOCK = replace(cells.TIME, num_format="[h]:mm")
_HEADWAY = replace(cells.TIME, num_format="[m]:ss")


def write_report_workbook(report: Report, path: str | Path) -> None:
    with new_workbook(path) as book:
        _add_summary(book, report)
        _add_services(book, report)
        add_charts(book, report)
        if report.winners:
            add_gains(book, report)
        _add_assumptions(book, report)
        if report.winners:
            add_waits(book, report)


def _page(book: Workbook, name: str, report: Report, widths: Sequence[float]) -> Worksheet:
    sheet = book.add_sheet(name, report.title)
    sheet.page.hide_gridlines(2)
    sheet.set_widths(widths)
    return sheet


def _add_summary(book: Workbook, report: Report) -> None:
    sheet = _page(book, tr("Summary"), report, (44, *_FIGURE_WIDTHS))
    sheet.page.fit_to_pages(1, 1)
    sheet.add_paragraph(report.title, cells.TITLE)
    sheet.add_paragraph(default_line_name(report.plans[1].scenario), _FOOTNOTE)
    sheet.add_paragraph(report.summary, _LEAD)
    for title, texts, style in [
        (tr("Read with care"), report.cautions, _CAUTION),
        (tr("What changes"), report.changes, cells.WRAPPED),
    ]:
        if texts:
            sheet.add_row([], [])
            sheet.add_paragraph(title, cells.SIDE_HEADER)
        for text in texts:
            sheet.add_paragraph(text, style)
    for group in report.figures:
        _add_group(sheet, group, report.names)
    sheet.add_row([], [])
    for text in report.guesses:
        sheet.add_paragraph(text, _FOOTNOTE)


def _add_assumptions(book: Workbook, report: Report) -> None:
    sheet = _page(book, tr("Assumptions"), report, (60, *_FIGURE_WIDTHS))
    for text in (*report.notes, *report.guesses):
        sheet.add_paragraph(text, cells.WRAPPED)
    _add_group(sheet, RowGroup(tr("Scenario"), report.assumed), report.names)


def _add_group(sheet: Worksheet, group: RowGroup, names: tuple[str, str]) -> None:
    sheet.add_row([], [])
    titles = [group.title, *names, tr("Change"), tr("Change (%)")]
    sheet.add_row(titles, [cells.SIDE_HEADER, *[_RIGHT_HEADER] * 4])
    for row in group.rows:
        after = row.cells[1]
        values = [cell.value if cell.number is None else cell.number for cell in row.cells]
        change = after.change if after.difference is None else after.difference
        styles = [_style(_digits(row), guessed=cell.guessed) for cell in row.cells]
        for digits in (_digits(row), "0.0%"):
            style = _style(digits, guessed=after.change_guessed, signed=True)
            styles.append(replace(style, font_color=_VERDICTS[after.verdict]))
        shown = [row.label_of_numbers, *values, "" if change == "=" else change, after.share]
        sheet.add_row(shown, [cells.TEXT, *styles])


def _digits(row: ComparedRow) -> str:
    return "General" if row.decimals is None else f"#,##0.{'0' * row.decimals}".rstrip(".")


def _style(digits: str, *, guessed: bool, signed: bool = False) -> Style:
    """The mark is part of the format, so that the cell stays a number."""
    mark = f'"{MARK} "' * guessed
    parts = [f"{mark}+{digits}", f"{mark}-{digits}", f"{mark}0"] if signed else [mark + digits]
    return replace(cells.NUMBER, num_format=";".join(parts))


def _add_services(book: Workbook, report: Report) -> None:
    mixes = (band.routes for plan in report.services for way in plan.ways for band in way.bands)
    widths = [11, 11, 18, 18, 10, *[width_of(mixes, least=16)] * bool(report.routes)]
    sheet = _page(book, tr("Service plans"), report, widths)
    titles = [tr("From"), tr("To"), tr("Shortest headway"), tr("Longest headway"), tr("Trains")]
    titles += [tr("Routes")] * bool(report.routes)
    count = replace(cells.COUNT, align="center")
    styles = [_CLOCK, _CLOCK, _HEADWAY, _HEADWAY, count, cells.CENTRED][: len(titles)]
    for name, service in zip(report.names, report.services, strict=True):
        sheet.add_paragraph(name, replace(cells.TITLE, font_size=13))
        sheet.add_paragraph(service.source, _FOOTNOTE)
        for way in service.ways:
            sheet.add_paragraph(way.title, replace(cells.TEXT, bold=True))
            sheet.add_row(titles, [cells.HEADER] * len(titles))
            for *times, trains, routes in way.bands:
                values = [*(time and as_time(time) for time in times), trains, routes]
                sheet.add_row(values[: len(titles)], styles)
        sheet.add_row([], [])
    for route, name in report.routes.items():
        sheet.add_paragraph(f"{name}  {route}", _FOOTNOTE)
