"""The menu that raises or lowers the demand by a percentage."""

from functools import partial

from PySide6.QtWidgets import QMenu

from engine.edits.demand import scale_demand
from engine.model.fields import Field
from engine.text import phrase, tr
from railplan_gui.editors.demand.model import MatrixModel, set_demand
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt

_PERCENT = Field(
    phrase("Change"),
    phrase("10 adds a tenth; -10 takes a tenth away."),
    unit="%",
    low=-100,
    high=100_000,
)
_USUAL = (10, 20, -10)


class ScaleMenu(QMenu):
    def __init__(self, editor: Editor, model: MatrixModel) -> None:
        super().__init__(tr("Scale"), editor)
        self._editor, self._table, self._model = editor, editor.table, model
        self.selection = self._add_commands(
            phrase("Selected cells {percent:+}%"), tr("Selected cells by…"), everything=False
        )
        self.addSeparator()
        self.everything = self._add_commands(
            phrase("All demand {percent:+}%"), tr("All demand by…"), everything=True
        )

    def _add_commands(self, usual: str, other: str, *, everything: bool) -> list[EditorAction]:
        """One for each usual percentage, and one that asks."""
        runs = {tr(usual, percent=p): partial(self._scale, everything, p) for p in _USUAL}
        runs[other] = partial(self._ask, everything)
        commands = [EditorAction(self._editor, text, "", run) for text, run in runs.items()]
        self.addActions(commands)
        return commands

    def _ask(self, everything: bool) -> None:
        if everything:
            explanation = tr("Every pair of stations, in every interval.")
        elif interval := self._model.interval:
            explanation = tr("The selected cells, in {interval} only.", interval=interval)
        else:
            explanation = tr("The selected cells, in every interval.")
        scale = partial(self._scale, everything)
        Prompt(self._editor, tr("Scale the demand"), explanation, [(_PERCENT, 10)], scale).open()

    def _scale(self, everything: bool, percent: float) -> None:
        document = self._model.document
        before = document.scenario
        if everything:
            demand = scale_demand(before, percent)
        else:
            cells = self._table.selection_mask()
            demand = scale_demand(before, percent, self._model.interval, cells)
        set_demand(document, tr("Scale the demand by {percent:+g}%", percent=percent), demand)
        text = tr(
            "The day's demand went from {before:,.0f} to {after:,.0f} passengers.",
            before=before.demand.total,
            after=demand.total,
        )
        document.announced.emit(text)
