"""The Stations page."""

import math
from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QToolBar, QVBoxLayout, QWidget

from engine.edits.line import equipment, sections
from engine.edits.line import stations as edits
from engine.edits.line.layout import known_shape
from engine.edits.line.line_change import LineChange, following_line
from engine.model.fields import Field
from engine.model.limits import MAX_STATIONS
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from railplan_gui.appearance.icons import icon
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt
from railplan_gui.editors.stations.diagram import LineDiagram
from railplan_gui.editors.stations.model import NAME, SECTION, StationsModel
from railplan_gui.editors.stations.running_times import ask_speed
from railplan_gui.editors.stations.shape_tools import ShapeTools
from railplan_gui.editors.stations.wording import describe_line, missing_equipment
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document

# In digits. The columns of names are as wide as they need, within these limits.
_NAME_WIDTHS, _SECTION_WIDTHS = (12, 30), (12, 28)
_USUAL_WIDTH = 5
_WIDTHS = {
    **dict.fromkeys(("km", "min_dwell_s", "stabling_units", "depot_headway_s"), 6),
    **dict.fromkeys(("depot_units", "min_turnaround_s"), 8),
    **dict.fromkeys(("lat", "lon"), 9),
}
_COUNT = Field(
    phrase("Number of stations"),
    phrase("Both terminals included. More can be added later."),
    "whole",
    low=2,
    high=MAX_STATIONS,
)


class StationsEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = StationsModel(document)
        self.diagram, page = LineDiagram(), QWidget()
        super().__init__(document, Table(self._model, [_USUAL_WIDTH]), page)
        self._add_row_tools()
        self._add_line_tools()
        self.add_clipboard_tools()
        self._start = EditorAction(self, tr("Add stations…"), "", self._ask_count)
        self._equip = EditorAction(
            self,
            tr("Set up the terminals"),
            tr("Give each end two turning tracks and the first station a depot, where missing."),
            lambda: self._set_line(
                tr("Set up the terminals"), equipment.equip_terminals(self._line)
            ),
        )
        self._join = EditorAction(
            self,
            tr("Join the stations in a row"),
            tr("Make a straight line of the stations, in the order of the table."),
            lambda: self._set_line(tr("Join the stations in a row"), sections.in_a_row(self._line)),
        )
        self.shape_tools = ShapeTools(self, self._apply)
        self._lay_out(page)
        self.table.deletes_rows = True
        self.table.rows_deleted.connect(self.delete.trigger)
        self.table.row_inserted.connect(self.insert.trigger)
        self.diagram.clicked.connect(self._select)
        self.diagram.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.diagram.customContextMenuRequested.connect(self._show_menu)

    @property
    def _line(self) -> Scenario:
        return self.document.scenario

    def refresh(self) -> None:
        self.diagram.show_line(self._line)
        super().refresh()
        self._fit_columns()

    def show_empty_state(self) -> bool:
        self.empty.say(
            tr("Start with the stations"),
            tr(
                "List them in order along the line, or paste names and distances from Excel.\n"
                "You can then add branches, or close the line into a ring."
            ),
            [self._start, self.paste, self.import_file],
        )
        return not self._line.stations

    def advise(self) -> None:
        line, cell = self._line, self.table.current_cell()
        self._enable()
        self.diagram.selected = self.table.selected_rows()
        on_track = cell and self._model.is_of_track(cell[COLUMN])
        self.diagram.section = self._model.section_of.get(cell[ROW]) if cell and on_track else None
        self.diagram.update()
        problems = [p for p in line.problems if p.table in ("stations", "sections")]
        if problems and known_shape(line) is None:
            self.notice.say(problems[0].message, "bad", [self._join if line.sections else self.add])
        elif distances := [problem for problem in problems if problem.column == "km"]:
            self.notice.say(distances[0].message, "bad")
        elif problems:
            self.notice.say(problems[0].message, "bad", [self.fill])
        elif missing := missing_equipment(line):
            self._equip.setText(
                tr("Set up the depot") if line.shape.is_ring else tr("Set up the terminals")
            )
            self.notice.say(missing, "bad", [self._equip])
        elif cell and (explanation := self._model.explanation(cell)):
            self.notice.say(explanation)
        else:
            self.notice.say(describe_line(line, directions=True))

    def _add_row_tools(self) -> None:
        self.add = self.add_tool(
            "row-add",
            tr("Add"),
            tr("Add a station at the end of the line, or of the selected branch."),
            self._add,
        )
        self.insert = self.add_tool(
            "row-insert", tr("Insert"), tr("Insert a station above the selected one."), self._insert
        )
        self.delete = self.add_tool(
            "row-delete",
            tr("Delete"),
            tr("Delete the selected stations, with the demand from and to them."),
            self._delete,
        )
        self.up = self.add_tool(
            "row-up",
            tr("Move up"),
            tr("Move the selected stations up the list."),
            lambda: self._move(-1),
            labelled=False,
        )
        self.down = self.add_tool(
            "row-down",
            tr("Move down"),
            tr("Move the selected stations down the list."),
            lambda: self._move(1),
            labelled=False,
        )

    def _add_line_tools(self) -> None:
        self.reverse = self.add_tool(
            "reverse",
            tr("Reverse"),
            tr("List the line from its other end, so that up and down change places."),
            lambda: self._apply(tr("Reverse the line"), edits.reverse_stations(self.document.case)),
        )
        self.fill = self.add_tool(
            "speed",
            tr("Running times…"),
            tr("Work out running times from the distances and a speed."),
            lambda: ask_speed(self, self._set_line),
        )

    def _fit_columns(self) -> None:
        model, metrics = self._model, self.table.fontMetrics()

        def needed(column: int, limits: tuple[int, int]) -> int:
            texts = (model.text((row, column)) for row in range(len(model.records)))
            pixels = max(map(metrics.horizontalAdvance, texts), default=0)
            least, most = limits
            return min(max(least, math.ceil(pixels / metrics.horizontalAdvance("0"))), most)

        widths = [_WIDTHS.get(name, _USUAL_WIDTH) for name in model.names]
        widths[NAME] = needed(NAME, _NAME_WIDTHS)
        if self._line.sections:
            widths[SECTION] = needed(SECTION, _SECTION_WIDTHS)
        if widths != self.table.widths:
            self.table.widths = widths
            self.table.size_sections()

    def _lay_out(self, page: QWidget) -> None:
        bar = QToolBar(iconSize=self.tools.iconSize(), toolButtonStyle=self.tools.toolButtonStyle())
        for icon_name, tool in self.shape_tools.by_icon.items():
            tool.setIcon(icon(icon_name))
            tool.setIconText(tool.text())
            bar.addAction(tool)
            self.table.row_actions.append(tool)
        column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for part in (self.diagram, bar, self.table):
            column.addWidget(part, part is self.table)

    def _enable(self) -> None:
        line, rows = self._line, self.table.selected_rows()
        unselected = "" if rows else tr("Select a station.")
        unjoined = "" if known_shape(line) else tr("Join the stations into one line first.")
        self.add.disable_for(unjoined if line.sections else "")
        for tool in (self.insert, self.delete):
            tool.disable_for((unjoined if line.sections else "") or unselected)
        for tool, step in [(self.up, -1), (self.down, 1)]:
            if rows and rows[-1] - rows[0] + 1 == len(rows):
                tool.disable_for(edits.why_not_moved(line, range(rows[0], rows[-1] + 1), step))
            else:
                tool.disable_for(tr("Select one station, or several in a row."))
        self.reverse.disable_for(unjoined)
        self.fill.disable_for(unjoined)
        self.shape_tools.enable()

    def _select(self, row: int, adding: bool) -> None:
        self.table.commit_typing()
        if adding:
            self.table.select_rows(sorted({*self.table.selected_rows()} ^ {row}))
        else:
            self.table.go_to((row, NAME))

    def _show_menu(self, place: QPoint) -> None:
        menu = QMenu(self, toolTipsVisible=True)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions([*self.shape_tools.by_icon.values(), self.insert, self.delete])
        menu.popup(self.diagram.mapToGlobal(place))

    def _apply(self, text: str, change: LineChange) -> None:
        self.document.edit_project(text, self.document.project.with_case(change.case))
        if change.notes:
            self.document.announced.emit(" ".join(change.notes))

    def _set_line(self, text: str, scenario: Scenario) -> None:
        case = self.document.case
        self._apply(text, following_line(case, replace(case, scenario=scenario)))

    def _ask_count(self) -> None:
        explanation = tr("Then type each one's name and its distance along the line.")
        Prompt(self, tr("Add stations"), explanation, [(_COUNT, 10)], self._begin).open()

    def _begin(self, count: int) -> None:
        stations = tuple(edits.blank_stations(count, ()))
        self._set_line(tr("Add stations"), replace(self._line, stations=stations, sections=()))
        self.table.go_to((0, NAME))

    def _add(self) -> None:
        self._name_new(edits.add_station(self.document.case, *self.table.selected_rows()[:1]))

    def _insert(self) -> None:
        self._name_new(edits.insert_station(self.document.case, self.table.selected_rows()[0]))

    def _name_new(self, change: LineChange) -> None:
        (name,) = {*change.case.scenario.names} - {*self._line.names}
        self._apply(tr("Add a station"), change)
        self.table.go_to((self._line.index[name], NAME))
        self.table.edit(self.table.currentIndex())

    def _delete(self) -> None:
        rows = self.table.selected_rows()
        self._apply(tr("Delete stations"), edits.delete_stations(self.document.case, rows))

    def _move(self, step: int) -> None:
        rows = self.table.selected_rows()
        change = edits.move_stations(self.document.case, range(rows[0], rows[-1] + 1), step)
        self._apply(tr("Move stations"), change)
        self.table.select_rows([row + step for row in rows])
