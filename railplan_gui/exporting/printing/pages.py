"""The parts that a planner chose, one after the other in one PDF."""

from collections.abc import Callable, Iterator
from pathlib import Path

from engine.errors import InputError
from engine.formats.printed.cards import cards_of
from engine.formats.printed.first_last import first_and_last
from engine.formats.printed.posters import posters_of
from engine.formats.printed.printout import Printout
from engine.formats.printed.working_timetable import working_timetable
from engine.model.shape import DOWN, UP
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import SMALL, Canvas
from railplan_gui.exporting.pdf.document import Page, write_pdf
from railplan_gui.exporting.printing.cards import card_pages
from railplan_gui.exporting.printing.first_last import first_last_pages
from railplan_gui.exporting.printing.posters import poster_pages
from railplan_gui.exporting.printing.working_timetable import timetable_pages


def write_printout_pdf(
    printout: Printout, path: Path, progress: Callable[[float], None] | None = None
) -> list[str]:
    """Gives what the user should be told about the file."""

    def compose(canvas: Canvas) -> list[Page]:
        if not (pages := list(_pages(canvas, printout))):
            raise InputError(tr("There is nothing to print: no train takes up passengers there."))
        return pages

    footer = printout.imprint.lines
    return write_pdf(
        path,
        compose,
        title=footer[0],
        footer=footer,
        footer_style=SMALL,
        paper=printout.paper,
        progress=progress,
    )


def _pages(canvas: Canvas, printout: Printout) -> Iterator[Page]:
    evaluation = printout.evaluation
    if "timetable" in printout.parts:
        for direction in (UP, DOWN):
            yield from timetable_pages(canvas, working_timetable(evaluation, direction))
    if "cards" in printout.parts:
        for card in cards_of(evaluation):
            yield from card_pages(canvas, card, evaluation.scenario)
    if "first-last" in printout.parts:
        yield from first_last_pages(canvas, first_and_last(evaluation), printout.edition)
    if "posters" in printout.parts:
        for poster in posters_of(evaluation, printout.stations):
            yield from poster_pages(canvas, poster, printout.edition)
