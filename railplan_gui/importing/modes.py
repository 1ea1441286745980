"""Whether an import replaces what the scenario has, adds to it, or makes a new scenario."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QWidget

from engine.model.parameters import Parameters
from engine.model.project import Case
from engine.text import tr
from railplan_gui.importing.attempt import Attempt, Mode, is_blank


class Modes(QWidget):
    """The choice is out of sight while the scenario has nothing to lose."""

    picked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[Mode, QRadioButton] = {
            "timetable": QRadioButton(),
            "replace": QRadioButton(),
            "add": QRadioButton(),
            "new": QRadioButton(),
        }
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(16)
        for radio in self.buttons.values():
            radio.hide()
            radio.clicked.connect(self._pick)
            layout.addWidget(radio)

    def show_attempt(self, attempt: Attempt) -> None:
        labels = _labels(attempt.kind or "", attempt.before)
        for mode, radio in self.buttons.items():
            radio.setVisible(len(labels) > 1 and mode in labels)
            radio.setText(labels.get(mode, ""))
        mode = attempt.mode
        self.buttons[mode if mode in labels else "replace"].setChecked(True)
        if mode != "replace" and mode not in labels:  # It was chosen for another kind of table.
            self._pick()

    def _pick(self) -> None:
        self.picked.emit(next(mode for mode, radio in self.buttons.items() if radio.isChecked()))


def _labels(kind: str, case: Case) -> dict[Mode, str]:
    scenario, new = case.scenario, tr("Make a new scenario")
    if kind == "stations" and scenario.stations:
        return {"replace": tr("Replace the stations"), "add": tr("Add to the stations"), "new": new}
    if kind == "sections" and scenario.stations:
        return {"replace": tr("Use this scenario's stations"), "new": new}
    if kind == "periods" and scenario.periods:
        return {"replace": tr("Replace the periods"), "add": tr("Add to the periods")}
    if kind == "first_last" and scenario.first_last:
        add = tr("Add to the first and last trains")
        return {"replace": tr("Replace the first and last trains"), "add": add}
    if kind == "service" and case.service.bands:
        return {"replace": tr("Replace the service plan"), "add": tr("Add to the service plan")}
    if kind == "parameters" and scenario.parameters != Parameters():
        add = tr("Change only the settings in the file")
        return {"replace": tr("Replace all settings"), "add": add}
    if kind == "demand" and len(scenario.demand):
        return {"replace": tr("Replace the demand"), "add": tr("Add to the demand"), "new": new}
    if kind == "timetable" and len(case.timetable):
        add = tr("Add to the timetable")
        return {"replace": tr("Replace the timetable"), "add": add, "new": new}
    if kind in ("demand", "timetable") and scenario.stations:
        return {"replace": tr("Import into this scenario"), "new": new}
    if kind == "gtfs" and scenario.stations:
        only = tr("Take the timetable only")
        return {"timetable": only, "replace": tr("Replace this scenario"), "new": new}
    if kind in ("scenario", "gtfs") and not is_blank(case):
        return {"replace": tr("Replace this scenario"), "new": new}
    return {}
