"""A viewport that keeps a picture of the document's plan up to date."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from railplan_gui.project.document import Document, Focus
from railplan_gui.views.plan.backdrop import Backdrop
from railplan_gui.views.plan.picture import PlanPicture
from railplan_gui.views.plotting.legend import Legend
from railplan_gui.views.plotting.viewport import Viewport

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_FOCUS_SPAN_S = 2400
_MARGIN = 0.015


class PlanPlot(Viewport):
    """A subclass says what its picture is, and calls `refresh` once it is ready to."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.picture: PlanPicture | None = None
        self.legend = Legend()
        self._fitted_to: object = None
        self._times = (0.0, 0.0)  # Those of the last picture that was no preview.
        self._backdrop = Backdrop(self)
        self._backdrop.settled.connect(self.redraw)
        document.evaluated.connect(self.refresh)
        document.selection_changed.connect(self.redraw)
        document.focus_requested.connect(self.focus_on)
        document.opened.connect(self.fit_new_line)
        self.restyled.connect(self.refresh)

    def picture_of(self, evaluation: "Evaluation") -> PlanPicture:
        raise NotImplementedError

    def paint_over(self, painter: QPainter) -> None:
        """Draw what belongs to the pointer rather than to the plan."""

    def refresh(self) -> None:
        evaluation = self.document.evaluation
        self.picture = self.picture_of(evaluation) if evaluation else None
        self.redraw()
        if self.document.previewing:  # The axes hold still, and a hidden view does no more.
            return
        self._backdrop.forget()
        self.set_message("" if self.picture else self.document.obstacle)
        self.legend.set_entries(self.picture.legend(self.colours) if self.picture else ())
        if not self.picture:
            self.show_places(self.scales.top, self.scales.bottom)
            return
        self.set_places(self.picture.names, self.picture.extent)
        scenario = self.document.scenario
        km = self.picture.network.sections.km.tolist()
        subject = scenario.shape, km, scenario.opens, scenario.closes
        if subject != self._fitted_to:
            self._fitted_to = subject
            self.fit_new_line()
        elif self._in_sight(self._times) and not self._in_sight(self.picture.times):
            self._show_whole_day(self.picture)  # It was all in sight, and a new run lies beyond it.
        self._times = self.picture.times

    def redraw(self) -> None:
        self.viewport().update()

    def fit_new_line(self) -> None:
        self.fit()

    def fit(self) -> None:
        if self.picture:
            self._show_whole_day(self.picture)
            self.show_places(*self.picture.extent)

    def focus_on(self, focus: Focus) -> None:
        middle = (focus.start + focus.end) / 2
        half = max(_FOCUS_SPAN_S, 1.2 * (focus.end - focus.start)) / 2
        self.show_times(middle - half, middle + half)

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        if not self.picture or self.scales.rect.height() < 1:
            return
        scales, colours = self.scales, self.colours
        selected = self.picture.flags(self.document.selection)
        highlighted = self.picture.duties_of(selected)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setClipRect(scales.rect.toAlignedRect())
        self._backdrop.paint(painter, self.picture, scales, colours, highlighted)
        self.picture.paint_front(painter, scales, colours, highlighted, selected)
        painter.setClipping(False)
        self.paint_over(painter)
        painter.restore()

    def _in_sight(self, times: tuple[float, float]) -> bool:
        return self.scales.start <= times[0] and times[1] <= self.scales.end

    def _show_whole_day(self, picture: PlanPicture) -> None:
        start, end = picture.times
        self.show_times(start - _MARGIN * (end - start), end + _MARGIN * (end - start))
