"""What a study found, as a table: Tables 7 and 8 of the paper in one."""

import textwrap
from collections.abc import Sequence
from dataclasses import asdict

from engine.model.fields import Field
from engine.search.sweep import COLUMNS, SweepPoint, columns_of, table
from engine.text import tr
from engine.wording.figures import COSTS, FIGURES, exact, setting_label, with_unit
from engine.wording.shares import shown_value
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.panels.report_table import ReportTable

_TITLE_CHARACTERS = 14  # On each line of a column's title.
# What a planner looks for first. The other columns follow, out of sight on a small screen.
_LEADING = (
    *("trips", "units", "mean_wait_min", "stranded", "operating_cost", "controllable_cost"),
    *("train_km", "empty_km", "train_hours", "commercial_speed_kmh", "headway_changes"),
)
_DECIMALS = {
    **dict.fromkeys(("mean_wait_min", "above_best_percent", "gap_percent"), 2),
    **dict.fromkeys(("seconds", "train_hours", "commercial_speed_kmh"), 1),
    **dict.fromkeys(("punctuality_percent", "delay_min", "extra_mean_wait_s"), 1),
}


def _columns(every: dict[str, str], *, with_gap: bool) -> dict[str, str]:
    """The titles by key, in order. The window adds a few figures to the sweep's own."""
    of_margin = [key for key in every if key not in COLUMNS]
    titles = {key: FIGURES[key].label for key in _LEADING} | every
    keys = ["value", *of_margin, *_LEADING, *every]
    return {key: titles[key] for key in keys if with_gap or key != "gap_percent"}


class StudyTable(ReportTable):
    def __init__(self) -> None:
        super().__init__()
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)

    def show_points(self, varied: Field, points: Sequence[SweepPoint], currency: str) -> None:
        self.clear()
        self.clearSpans()
        rows = table(points)
        with_gap = any(row["gap_percent"] is not None for row in rows)
        columns = _columns(columns_of(points), with_gap=with_gap)
        self.setColumnCount(len(columns))
        titles = [
            setting_label(varied, currency)
            if key == "value"
            else with_unit(tr(title), currency if key in COSTS else "")
            for key, title in columns.items()
        ]
        self.setHorizontalHeaderLabels(
            [textwrap.fill(t, _TITLE_CHARACTERS, break_long_words=False) for t in titles]
        )
        self.setRowCount(len(points))
        for row, (point, known) in enumerate(zip(points, rows, strict=True)):
            if point.solution:
                known |= asdict(point.solution.evaluation.figures)
            known["value"] = shown_value(varied, point.value)
            for column, key in enumerate(columns):
                if (number := known.get(key)) is not None:
                    text = f"{number:z,.{_DECIMALS.get(key, 0)}f}"
                    self.put(row, column, exact(number) if key == "value" else text, number)
        self.resizeColumnsToContents()
        for row, point in enumerate(points):
            if point.refusal:
                item = self.put(row, 1, " ".join(point.refusal.split()), right=False)
                item.setToolTip(plain_tooltip(point.refusal))
                self.setSpan(row, 1, 1, len(columns) - 1)
