"""The Service page's tools, which act on the selected bands."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence

from engine.edits.line.layout import known_shape
from engine.edits.service import bands as edits
from engine.edits.service.route_text import Cycle
from engine.errors import InputError
from engine.model.clock import format_duration
from engine.model.fields import Field, fields_of
from engine.model.limits import LATEST_TIME
from engine.model.service import Band, ServicePlan
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor
from railplan_gui.editors.prompt import Prompt
from railplan_gui.service.building.builder import ServiceBuilder
from railplan_gui.service.model import HEADWAY, read_headway
from railplan_gui.service.route_picker import RoutePicker

_NEW_BAND_S = 3600
_SPLIT = Field(phrase("Split at"), phrase("When the second part starts."), "clock")


def _middle(band: Band, step_s: int) -> int:
    """The middle of the band, rounded down to a multiple of `step_s`."""
    return (band.start + band.end) // 2 // step_s * step_s


class BandTools(QObject):
    def __init__(self, editor: Editor, builder: ServiceBuilder) -> None:
        super().__init__(editor)
        self._editor, self._table, self._builder = editor, editor.table, builder
        tool = editor.add_tool
        tip = tr("Add a band. Bands that it overlaps are shortened.")
        self.add = tool("row-add", tr("Add…"), tip, self._ask_band)
        tip = tr("Split the selected band in two.")
        self.split = tool("row-split", tr("Split…"), tip, self._ask_split)
        tip = tr("Give each direction a band of its own, so that they can differ.")
        self.by_direction = tool("reverse", tr("Split by direction"), tip, self._split_directions)
        tip = tr("Merge the selected bands into one, with the shortest of their headways.")
        self.join = tool("row-merge", tr("Merge"), tip, self._join)
        tip = tr("Delete the selected bands. The band before them is extended to fill the gap.")
        self.delete = tool("row-delete", tr("Delete"), tip, self._delete)
        editor.tools.addSeparator()
        tip = tr("Shorten the selected bands' headway by one step (Alt+Up).")
        self.more = tool("row-up", tr("More trains"), tip, lambda: self._step(-1))
        tip = tr("Lengthen the selected bands' headway by one step (Alt+Down).")
        self.fewer = tool("row-down", tr("Fewer trains"), tip, lambda: self._step(1))
        tip = tr("Choose the routes that the selected bands repeat.")
        self.routes = tool("terminals", tr("Routes…"), tip, self._ask_routes)
        for stepper, keys in [(self.more, "Alt+Up"), (self.fewer, "Alt+Down")]:
            stepper.setShortcut(QKeySequence(keys))
            stepper.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            editor.addAction(stepper)

    @property
    def _service(self) -> ServicePlan:
        return self._editor.document.case.service

    @property
    def _rows(self) -> list[int]:
        return [row for row in self._table.selected_rows() if row < len(self._service.bands)]

    def enable(self) -> None:
        bands = [self._service.bands[row] for row in self._rows]
        self.split.setEnabled(len(bands) == 1)
        self.join.setEnabled(len(bands) > 1)
        self.by_direction.setEnabled(any(band.direction == "both" for band in bands))
        self.routes.setEnabled(bool(bands) and bool(known_shape(self._editor.document.scenario)))
        for each in (self.delete, self.more, self.fewer):
            each.setEnabled(bool(bands))

    def _ask_band(self) -> None:
        title, fields, bands = tr("Add a band"), fields_of(Band), self._service.bands
        like = bands[self._rows[0] if self._rows else -1]
        start = min(like.end, LATEST_TIME - _NEW_BAND_S)
        periods = self._editor.document.scenario.periods
        if periods and start >= periods[-1].end:
            start = _middle(like, step_s=3600)
        questions = [
            (fields["start"], start),
            (fields["end"], start + _NEW_BAND_S),
            (HEADWAY, format_duration(like.headway_s)),
        ]

        def add(start: int, end: int, headway: str) -> None:
            band = Band(start, end, read_headway(headway))
            self._builder.edit(title, edits.add_band(self._service, band))
            self._table.select_rows([self._service.bands.index(band)])

        explanation = tr("The band is for both directions. Bands that it overlaps are shortened.")
        Prompt(self._editor, title, explanation, questions, add).open()

    def _ask_split(self) -> None:
        row, title = self._rows[0], tr("Split the band")
        band = self._service.bands[row]

        def split(time: int) -> None:
            self._builder.edit(title, edits.split_band(self._service, self._row_of(band), time))

        middle = _middle(band, step_s=60)
        explanation = tr("The band is {band}.", band=band.label)
        Prompt(self._editor, title, explanation, [(_SPLIT, middle)], split).open()

    def _row_of(self, band: Band) -> int:
        """A search may end, and replace the bands, while a dialog is open."""
        if band not in self._service.bands:
            raise InputError(tr("The service plan has changed meanwhile. Select the band again."))
        return self._service.bands.index(band)

    def _split_directions(self) -> None:
        service = edits.split_directions(self._service, self._rows)
        self._builder.edit(tr("Split bands by direction"), service)

    def _join(self) -> None:
        rows = self._rows
        self._builder.edit(tr("Merge bands"), edits.join_bands(self._service, rows))
        self._table.select_rows(rows[:1])

    def _delete(self) -> None:
        self._builder.edit(tr("Delete bands"), edits.delete_bands(self._service, self._rows))

    def _step(self, sign: int) -> None:
        step = sign * self._editor.document.case.options.headway_step
        service = edits.step_headways(self._service, self._rows, step)
        self._builder.edit(tr("Change the headway"), service, repeats=True)

    def _ask_routes(self) -> None:
        cycle = self._service.bands[self._rows[0]].routes
        picker = RoutePicker(self._editor, self._editor.document.scenario, cycle)
        picker.chosen.connect(self._set_routes)
        picker.open()

    def _set_routes(self, cycle: Cycle) -> None:
        changes = {row: {"routes": cycle} for row in self._rows}
        self._builder.edit(tr("Change routes"), edits.with_values(self._service, changes))
