"""The figures of the plan on screen. They follow a drag."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from engine.bound.claims import Bounds
from engine.bound.coverage import proof_covers
from engine.circulation.roster import overnight_stock
from engine.network.network import network_of
from engine.text import tr
from engine.wording.figures import (
    CONTROLLABLE_COST_NOTE,
    COSTS,
    FIGURES,
    NO_PROOF,
    NO_PROOF_HELP,
    money,
    value_of,
    whole,
)
from railplan_gui.appearance.controls import button, heading, label, set_role
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.jobs import run_job
from railplan_gui.project.workspace import Workspace

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_HEADLINES = ("trips", "units", "mean_wait_min")
_GROUPS = (
    ("carried", "stranded", "max_load"),
    ("train_km", "empty_trips", "train_hours", "commercial_speed_kmh", "headway_changes"),
    COSTS,
)


class Summary(QWidget):
    conflicts_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._document = workspace, workspace.document
        self._bound: Bounds | None = None
        self._provable = self._has_service_plan = False
        self.values: dict[str, QLabel] = {}
        self.verdict = button("", self.conflicts_wanted.emit)
        self.out_of_date = label(
            tr("The timetable is out of date: the service plan has changed since it was built."),
            "bad",
            wrap=True,
        )
        self.cost_note = label(tr(CONTROLLABLE_COST_NOTE), "muted", wrap=True)
        self.gap = label(wrap=True)
        self.gap.setToolTip(
            plain_tooltip(tr("This is proven. The percentage is of the controllable cost."))
        )
        self.prove = button(tr("How near the best is this plan?"), self._find_bound, "link")
        self.no_proof = label(tr(NO_PROOF), "muted", wrap=True)
        self.no_proof.setToolTip(plain_tooltip(tr(NO_PROOF_HELP)))
        self.overnight = label(role="muted", wrap=True)
        self.demand_notes = label(role="muted", wrap=True)
        layout = QVBoxLayout(self)
        layout.setSpacing(6)
        layout.addWidget(self.verdict)
        layout.addWidget(self.out_of_date)
        layout.addLayout(self._headlines())
        for keys in _GROUPS:
            layout.addWidget(QFrame(frameShape=QFrame.Shape.HLine))
            layout.addLayout(self._rows(keys))
        rule = QFrame(frameShape=QFrame.Shape.HLine)
        of_cost = (self.cost_note, self.gap, self.prove)
        for widget in (*of_cost, rule, self.demand_notes, self.overnight, self.no_proof):
            layout.addWidget(widget)
        layout.addStretch()
        self._document.changed.connect(self._follow_scenario)
        self._document.evaluated.connect(self._refresh)
        workspace.bounds.added.connect(self._follow_scenario)
        workspace.builder.state_changed.connect(self._follow_scenario)
        self._follow_scenario()

    def _headlines(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        for column, key in enumerate(_HEADLINES):
            name, value = self._name_and_value(key, heading(scale=1.7))
            grid.addWidget(value, 0, column, Qt.AlignmentFlag.AlignHCenter)
            grid.addWidget(name, 1, column, Qt.AlignmentFlag.AlignHCenter)
        return grid

    def _rows(self, keys: tuple[str, ...]) -> QVBoxLayout:
        """A grid would be as wide as its longest name and longest value together."""
        rows = QVBoxLayout()
        rows.setSpacing(2)
        for key in keys:
            name, value = self._name_and_value(
                key, heading() if key == "controllable_cost" else label()
            )
            row = QHBoxLayout()
            row.addWidget(name, 1)
            row.addWidget(value)
            rows.addLayout(row)
        return rows

    def _name_and_value(self, key: str, value: QLabel) -> tuple[QLabel, QLabel]:
        name = label(tr(FIGURES[key].label), "muted")
        for widget in (name, value):
            widget.setToolTip(plain_tooltip(tr(FIGURES[key].help)))
        self.values[key] = value
        return name, value

    def _follow_scenario(self) -> None:
        scenario = self._document.scenario
        self._bound = self._workspace.bounds.of(scenario)
        self._provable = proof_covers(scenario)
        case = self._document.case
        builder = self._workspace.builder
        build = builder.history.status(case).build
        self._has_service_plan = build is not None
        if not builder.pending:
            # An edit to the line alone is priced in, and needs no warning here.
            is_stale = build and build.scenario == scenario and not build.is_of(case)
            self.out_of_date.setVisible(bool(is_stale and case.service.bands))
        self.no_proof.setVisible(not self._provable)
        notes = scenario.demand_notes()
        if not scenario.demand.total:
            notes = [tr("There is no demand yet, so only the operating cost counts.")]
        _show_text(self.demand_notes, "\n".join(notes))
        self._refresh()

    def _refresh(self) -> None:
        evaluation = self._document.evaluation
        if evaluation is None:
            return
        figures, conflicts = evaluation.figures, len(evaluation.conflicts)
        texts = {key: FIGURES[key].text(value_of(key, evaluation)) for key in self.values}
        texts |= {key: money(texts[key], self._document.currency) for key in COSTS}
        capacity = whole(evaluation.scenario.parameters.capacity)
        texts["max_load"] = tr("{load} of {capacity}", load=texts["max_load"], capacity=capacity)
        if figures.empty_trips:
            texts["empty_trips"] = tr(
                "{count}, over {km} km", count=texts["empty_trips"], km=whole(figures.empty_km)
            )
        for key, text in texts.items():
            self.values[key].setText(text)
        set_role(self.values["stranded"], "bad" if round(figures.stranded) else "")
        self.verdict.setText(
            tr("Conflicts: {count:,}", count=conflicts) if conflicts else tr("No conflicts")
        )
        set_role(self.verdict, "bad" if conflicts else "good")
        # A plan that breaks rules can cost less than the bound, so no gap is claimed for it.
        _show_text(self.gap, "" if conflicts else self._gap_sentence(evaluation))
        self.prove.setVisible(self._provable and not self._bound and not conflicts)
        self.overnight.setText(_overnight(evaluation))

    def _gap_sentence(self, evaluation: "Evaluation") -> str:
        if self._bound is None:
            return ""
        regularity = self._bound.regularity_sentence(evaluation) if self._has_service_plan else ""
        return regularity or self._bound.sentence(evaluation)

    def _find_bound(self) -> None:
        scenario, warm_up = self._document.scenario, self._workspace.warm_up
        self._workspace.builder.check()  # Whether the timetable keeps to the service plan.

        def work(report: object, should_stop: Callable[[], bool]) -> Bounds | None:
            from engine.bound.lower import lower_bounds

            return lower_bounds(scenario, should_stop) if warm_up.wait(should_stop) else None

        title = tr("Working out the least that a plan can cost…")
        run_job(self, title, work, partial(self._workspace.bounds.add, scenario))


def _overnight(evaluation: "Evaluation") -> str:
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    network, lines = network_of(evaluation.scenario), [tr("Units overnight:")]
    for k, name in enumerate(network.names):
        if name in stock and network.depots.is_depot[k]:
            lines.append(tr("{count} in the depot at {station}", count=stock[name], station=name))
        elif name in stock and network.depots.is_stabling[k]:
            lines.append(tr("{count} stabled at {station}", count=stock[name], station=name))
        elif name in stock:
            lines.append(tr("{count} with no place at {station}", count=stock[name], station=name))
    return "\n".join(lines)


def _show_text(widget: QLabel, text: str) -> None:
    widget.setText(text)
    widget.setVisible(bool(text))
