"""The conflicts by their causes. Choosing one selects its trips and takes every view there."""

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QComboBox, QListView, QStackedLayout, QVBoxLayout, QWidget

from engine.conflicts.causes import causes_of
from engine.conflicts.conflict import RULES
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.editors.table.keys import SpreadsheetKeys
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.conflicts.rows import ConflictDelegate, ConflictModel

_PACE_MS = 120  # During a drag: nobody reads faster, and the graph needs the time.
_MOST_ROWS_MEASURED = 40  # The rows of a longer list are all one height, which keeps it quick.


class ConflictList(QWidget):
    def __init__(self, document: Document, take_rules: QAction) -> None:
        super().__init__()
        self.document = document
        self.model = ConflictModel(self)
        self.rule_box = QComboBox()
        self.rule_box.setAccessibleName(tr("Rule"))
        self.rule_box.setToolTip(tr("Show only the conflicts with one rule"))
        self.rule_box.setMaxVisibleItems(len(RULES) + 1)
        for rule in ("", *RULES):
            self.rule_box.addItem("", rule)
        self.rule_box.currentIndexChanged.connect(self._refresh)
        self.view = self._build_view()
        self.message = label(role="muted", wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(12)
        self.offer = button(tr("Take rules from timetable…"), take_rules.trigger)
        self.offer.setToolTip(take_rules.toolTip())
        self.count = label(role="muted", wrap=True)
        take_rules.enabledChanged.connect(self.offer.setVisible)
        self._pages = QStackedLayout()
        self._pages.addWidget(self.view)
        self._pages.addWidget(self.message)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addWidget(self.rule_box)
        layout.addWidget(self.count)
        layout.addLayout(self._pages, 1)
        layout.addWidget(self.offer)
        self.offer.setVisible(take_rules.isEnabled())
        self._pace = QTimer(self, singleShot=True, interval=_PACE_MS)
        self._pace.timeout.connect(self._refresh)
        document.evaluated.connect(self._follow)
        self._refresh()

    def _build_view(self) -> QListView:
        view = QListView()
        view.setAccessibleName(tr("Conflicts"))
        view.setModel(self.model)
        view.setItemDelegate(ConflictDelegate(view, self.model))
        view.setResizeMode(QListView.ResizeMode.Adjust)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setMouseTracking(True)
        SpreadsheetKeys(view)
        view.installEventFilter(self)
        view.clicked.connect(self._click)
        view.selectionModel().selectionChanged.connect(self._go_to_chosen)
        return view

    def _follow(self) -> None:
        # Every drag ends with the real timetable, so a hidden list can skip the steps between.
        if not self.document.previewing:
            self._refresh()
        elif not self._pace.isActive() and not self.visibleRegion().isEmpty():
            self._pace.start()

    def _refresh(self) -> None:
        self._pace.stop()
        evaluation, rule = self.document.evaluation, self.rule_box.currentData()
        conflicts = evaluation.conflicts if evaluation else ()
        counts = evaluation.conflict_counts if evaluation else {}
        self.rule_box.setEnabled(bool(conflicts or rule))
        self.rule_box.setItemText(0, tr("All rules ({count:,})", count=len(conflicts)))
        for row, (name, title) in enumerate(RULES.items(), start=1):
            self.rule_box.setItemText(row, f"{tr(title)} ({counts.get(name, 0):,})")
        shown = [conflict for conflict in conflicts if rule in ("", conflict.rule)]
        causes = causes_of(shown)
        if shown or self.model.entries:
            scenario = self.document.scenario
            self.view.setUniformItemSizes(len(causes) > _MOST_ROWS_MEASURED)
            self.model.show(causes, (scenario.opens, scenario.closes) if evaluation else (0, 0))
        text = tr("Causes: {count:,}. Click one to list its conflicts.", count=len(causes))
        self.count.setText(text)
        self.count.setVisible(len(causes) < len(shown))
        if not evaluation:
            self.message.setText(self.document.obstacle)
        elif conflicts:
            self.message.setText(tr("No conflicts with this rule."))
        else:
            self.message.setText(tr("No conflicts. The timetable keeps every rule."))
        self._pages.setCurrentWidget(self.view if shown else self.message)

    def _go_to_chosen(self) -> None:
        for index in self.view.selectionModel().selectedIndexes():
            self._go_to(index)

    def _go_to(self, index: QModelIndex) -> None:
        conflict = self.model.entries[index.row()].conflict
        self.document.select(conflict.trips)
        self.document.focus_requested.emit(Focus(conflict.start, conflict.end, conflict.station))

    def _click(self, index: QModelIndex) -> None:
        self._go_to(index)
        self.model.set_open(index.row(), not self.model.is_open(index.row()))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys open and close a cause, as in a tree."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            row, keys = self.view.currentIndex().row(), (Qt.Key.Key_Left, Qt.Key.Key_Right)
            if row >= 0 and event.key() in keys:
                self.model.set_open(row, event.key() == Qt.Key.Key_Right)
                return True
        return super().eventFilter(watched, event)
