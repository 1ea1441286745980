"""Asking for the speed from which running times are worked out."""

from collections.abc import Callable, Collection

from engine.edits.line.equipment import fill_running_times
from engine.model.fields import Field
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor
from railplan_gui.editors.prompt import Prompt

_SPEED = Field(
    phrase("Average speed"),
    phrase("Between stations, not counting the stops."),
    unit=phrase("km/h"),
    low=1,
    high=600,
)
_ALLOWANCE = Field(
    phrase("Extra per section"),
    phrase("Added to each section, for starting and braking."),
    unit=phrase("s"),
    high=3600,
)


def ask_speed(editor: Editor, apply: Callable[[str, Scenario], None]) -> None:
    """`apply` gets the undo step's name and the changed scenario."""
    document, title = editor.document, tr("Fill running times")
    line = document.scenario
    chosen, explanation = _sections_to_fill(line, editor.table.selected_rows())

    def fill(speed: float, allowance: float) -> None:
        apply(title, fill_running_times(document.scenario, speed, allowance, chosen))

    Prompt(editor, title, explanation, [(_SPEED, 45), (_ALLOWANCE, 0)], fill).open()


def _sections_to_fill(line: Scenario, rows: Collection[int]) -> tuple[list[int], str]:
    links = line.shape.links
    if between := [number for number, (a, b) in enumerate(links) if a in rows and b in rows]:
        return between, tr("For the sections between the selected stations, both ways.")
    blank = [n for n, s in enumerate(line.all_sections) if not s.run_up_s + s.run_down_s]
    if 0 < len(blank) < len(links):
        return blank, tr("For the sections that have no times yet, both ways.")
    return list(range(len(links))), tr("For every section, both ways.")
