"""Where the optimiser's expresses call, and whether they have anything to gain."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from engine.model.scenario import Scenario
from engine.text import tr
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.notices import Notice
from railplan_gui.editors.station_dialog import StationDialog


def express_hint(scenario: Scenario) -> str:
    """What keeps expresses from gaining much on this line. Empty if nothing does."""
    if not scenario.parameters.stop_loss_s:
        return tr(
            "“Time saved by passing” is 0, so an express saves only its dwells and will hardly "
            "gain. Enter it under Settings, Operation."
        )
    if not scenario.has_passing_tracks:
        return tr("No station has passing tracks, so an express cannot overtake.")
    return ""


class ExpressCalls(Notice):
    """A line that says where expresses call. It is shown while they are allowed."""

    def __init__(self, parent: QWidget, editor: Editor) -> None:
        super().__init__()
        self.setParent(parent)
        self._document = editor.document
        self.choose = EditorAction(editor, tr("Choose the calls…"), "", self._ask)
        self._document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        scenario, options = self._document.scenario, self._document.case.options
        unknown = [name for name in options.calls if name not in scenario.index]
        text = tr("The optimiser chooses where expresses call.")
        if options.calls:
            text = tr("Expresses call at {stations}.", stations=", ".join(options.calls))
        if unknown:
            hint = tr("“{name}” is not among the stations.", name=unknown[0])
        else:
            hint = express_hint(scenario)
        self.say(f"{text} {hint}".strip(), "bad" if hint else "", [self.choose])
        self.setVisible(options.express)

    def _ask(self) -> None:
        explanation = tr(
            "Tick the stations at which expresses call, besides the ends of their routes. With "
            "none ticked, the optimiser chooses."
        )
        names, calls = self._document.scenario.names, self._document.case.options.calls
        dialog = StationDialog(self, tr("Set the calls"), explanation, names, calls)
        dialog.chosen.connect(self._set_calls)
        dialog.open()

    def _set_calls(self, calls: list[str]) -> None:
        options = replace(self._document.case.options, calls=tuple(calls))
        self._document.edit(tr("Choose the expresses' calls"), options=options)
