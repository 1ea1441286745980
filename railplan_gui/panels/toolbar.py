"""The toolbar: files and history, the scenario on screen, and how to optimise it."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QMenu,
    QSizePolicy,
    QToolBar,
    QToolButton,
    QWidget,
)

from engine.model.fields import fields_of
from engine.model.options import SearchOptions
from engine.text import tr
from railplan_gui.appearance.controls import ElidingComboBox, label, set_role
from railplan_gui.appearance.icons import icon
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.commands.all_commands import Commands
from railplan_gui.editors.settings.expresses import express_hint
from railplan_gui.project.document import Document

_OPTIONS = fields_of(SearchOptions)


class MainToolBar(QToolBar):
    def __init__(self, document: Document, commands: Commands, exports: QMenu) -> None:
        super().__init__(movable=False, iconSize=QSize(18, 18))
        self.setObjectName("main")
        self.setContentsMargins(6, 0, 6, 2)
        self.toggleViewAction().setVisible(False)
        self._document = document
        # What gives way in a narrow window, in order, so that Optimise stays in sight.
        self._captions: list[QAction] = []
        self._options: list[QAction] = []
        self._offers_express = True
        files, search = commands.files, commands.search
        self.addActions([files.choose, files.save, commands.history.undo, commands.history.redo])
        self.addSeparator()
        self._add_labelled(files.import_)
        self._add_labelled(exports.menuAction()).setPopupMode(
            QToolButton.ToolButtonPopupMode.InstantPopup
        )
        self.addSeparator()
        self.scenarios = self._add_scenario_picker(commands)
        self.addSeparator()
        self._add_labelled(commands.plan.repair)
        self._add_labelled(search.study)
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(spacer)
        self.headways = self._add_headways()
        self.short_turns = self._add_switch(
            "short_turns", tr("Short turns"), self._allow_short_turns
        )
        self.express = self._add_switch("express", tr("Expresses"), self._allow_express)
        self._express_entry = self._options[-1]
        self.optimise = self._add_labelled(search.optimise)
        set_role(self.optimise, "primary")
        document.changed.connect(self._refresh)
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        for entry in (*self._captions, *self._options):
            entry.setVisible(entry is not self._express_entry or self._offers_express)
        for group in (self._captions, self._options):
            if self.sizeHint().width() > self.width():
                for entry in group:
                    entry.setVisible(False)

    def _add_labelled(self, action: QAction) -> QToolButton:
        self.addAction(action)
        made = self.widgetForAction(action)
        assert isinstance(made, QToolButton)
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return made

    def _add_scenario_picker(self, commands: Commands) -> QComboBox:
        picker = ElidingComboBox(minimumContentsLength=21)
        picker.setAccessibleName(tr("Scenario"))
        picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        picker.activated.connect(self._document.switch_to)
        menu, scenarios = QMenu(self), commands.scenarios
        menu.addActions([scenarios.duplicate, scenarios.rename, scenarios.delete])
        menu.addMenu(scenarios.overlays)
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setIcon(icon("more"))
        more.setToolTip(tr("Duplicate, rename or delete this scenario"))
        more.setMenu(menu)
        self._captions.append(self.addWidget(label(tr("Scenario"), "muted")))
        self.addWidget(picker)
        self.addWidget(more)
        return picker

    def _add_headways(self) -> QComboBox:
        field = _OPTIONS["headways"]
        headways = QComboBox()
        headways.setToolTip(plain_tooltip(tr(field.help)))
        headways.setAccessibleName(tr(field.label))
        for value, text in field.choices:
            headways.addItem(tr(text), value)
        headways.activated.connect(self._choose_headways)
        self._captions.append(self.addWidget(label(tr(field.label), "muted")))
        self._options.append(self.addWidget(headways))
        return headways

    def _add_switch(self, option: str, text: str, slot: Callable[[], None]) -> QCheckBox:
        box = QCheckBox(text)
        box.setToolTip(plain_tooltip(tr(_OPTIONS[option].help)))
        box.clicked.connect(slot)
        self._options.append(self.addWidget(box))
        return box

    def _allow_express(self) -> None:
        options = replace(self._document.case.options, express=self.express.isChecked())
        self._document.edit(tr("Allow or forbid expresses"), options=options)
        if options.express and (hint := express_hint(self._document.scenario)):
            self._document.announced.emit(hint)

    def _choose_headways(self) -> None:
        options = replace(self._document.case.options, headways=self.headways.currentData())
        self._document.edit(tr("Change the kind of headways"), options=options)

    def _allow_short_turns(self) -> None:
        options = replace(self._document.case.options, short_turns=self.short_turns.isChecked())
        self._document.edit(tr("Allow or forbid short turns"), options=options)

    def _refresh(self) -> None:
        project = self._document.project
        self.scenarios.clear()
        self.scenarios.addItems([case.name for case in project.cases])
        self.scenarios.setCurrentIndex(project.current)
        self.scenarios.setToolTip(plain_tooltip(project.case.name))
        self.scenarios.view().setMinimumWidth(self.scenarios.view().sizeHintForColumn(0) + 24)
        self.headways.setCurrentIndex(self.headways.findData(project.case.options.headways))
        self.short_turns.setChecked(project.case.options.short_turns)
        scenario, express = project.case.scenario, project.case.options.express
        self.express.setChecked(express)
        offers = bool(express or scenario.has_passing_tracks or scenario.parameters.stop_loss_s)
        if offers != self._offers_express:
            self._offers_express = offers
            self._fit()
