from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QGridLayout, QWidget

from engine.circulation.duties import build_duties
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from railplan_gui.project.document import Document
from railplan_gui.views.actions.plan import PlanActions
from railplan_gui.views.conflicts.view import ConflictList
from railplan_gui.views.gantt.view import Gantt
from railplan_gui.views.graph.view import TrainGraph
from railplan_gui.views.turnarounds.view import TurnaroundView
from tests.lines import shuttle_timetable

LEFT, NO_KEYS = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
LINE = Scenario(
    [
        Station("West", 0, 100, 100, 20, 2, UNLIMITED),
        Station("<b>Park", 1, 100, 100, 20),
        Station("磨坊", 2, 100, 100, 20, 1),
        Station("East", 3, 0, 0, 20, 1),
    ],
    [Period(21_600, 25_200, 900)],
    Demand.from_rows([(21_600, 24_000, "West", "East", 1200)]),
    Parameters(min_headway_s=180, min_turnaround_s=120),
)


class Desk(QWidget):
    """The four views on one document, and a mouse. Three units run a round trip every 6 minutes."""

    def __init__(self):
        super().__init__()
        self.plan = build_duties(LINE, shuttle_timetable(LINE, headway=360, dwell=30))
        self.document = Document(Project([Case("Base", LINE, self.plan)]), self)
        self.graph, self.gantt = TrainGraph(self.document), Gantt(self.document)
        self.turns = TurnaroundView(self.document)
        self.gantt.share_time_axis(self.graph)
        self.plan_actions = PlanActions(self.document, self)
        self.conflicts = ConflictList(self.document, self.plan_actions.take_rules)
        self.addActions([*self.plan_actions.editing, *self.plan_actions.mending])
        self.canvas = self.graph.canvas
        layout = QGridLayout(self)
        for row, (view, height) in enumerate([(self.graph, 2), (self.gantt, 1), (self.turns, 1)]):
            layout.addWidget(view, row, 0)
            layout.setRowStretch(row, height)
        self.conflicts.setFixedWidth(250)
        layout.addWidget(self.conflicts, 0, 1, 3, 1)
        self.resize(1100, 760)

    def trip(self, name):
        return self.document.timetable.trip(name)

    def shift_of(self, name):
        return self.trip(name).start - self.plan.trip(name).start

    def change(self, timetable=None, **parts):
        scenario = replace(self.document.scenario, **parts)
        self.document.edit("Set up", timetable=timetable or self.plan, scenario=scenario)

    def at(self, time, place):
        return QPointF(self.canvas.scales.x(time), self.canvas.scales.y(place))

    def on(self, name):
        """A quarter of the way along the trip's first section in the graph."""
        trip = self.trip(name)
        return self.at(trip.start + 25, 0.25 if trip.stations[0] == "West" else 2.75)

    def seconds(self, count):
        return QPointF(count / self.canvas.scales.seconds_per_pixel, 0)

    def press(self, point, keys=NO_KEYS, button=LEFT):
        self.canvas.setFocus()
        self._send(QMouseEvent.Type.MouseButtonPress, point, button, button, keys)

    def move_to(self, point, keys=NO_KEYS, held=LEFT):
        self._send(QMouseEvent.Type.MouseMove, point, Qt.MouseButton.NoButton, held, keys)

    def release(self, point, keys=NO_KEYS, button=LEFT):
        self._send(
            QMouseEvent.Type.MouseButtonRelease, point, button, Qt.MouseButton.NoButton, keys
        )

    def hover(self, point):
        self.move_to(point, held=Qt.MouseButton.NoButton)

    def click(self, point, keys=NO_KEYS, button=LEFT):
        self.press(point, keys, button)
        self.release(point, keys, button)

    def drag(self, start, end, keys=NO_KEYS, button=LEFT):
        self.press(start, keys, button)
        self.move_to((start + end) / 2, keys, button)
        self.move_to(end, keys, button)
        self.release(end, keys, button)

    def key(self, key, keys=NO_KEYS):
        self.canvas.setFocus()
        QTest.keyClick(self.windowHandle(), key, keys)

    def wheel(self, point, notches, keys=NO_KEYS):
        turn, still = QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(
            point, point, QPoint(), turn, Qt.MouseButton.NoButton, keys, still, False
        )
        QApplication.sendEvent(self.canvas.viewport(), event)

    def _send(self, kind, point, button, held, keys):
        # Unlike QTest's, these events keep fractions of a pixel, and modifiers on a move.
        viewport = self.canvas.viewport()
        event = QMouseEvent(kind, point, viewport.mapToGlobal(point), button, held, keys)
        QApplication.sendEvent(viewport, event)
        QApplication.processEvents()


@pytest.fixture
def desk(qtbot):
    desk = Desk()
    qtbot.addWidget(desk)
    with qtbot.waitActive(desk):
        desk.show()
        desk.activateWindow()
    QApplication.processEvents()
    return desk
