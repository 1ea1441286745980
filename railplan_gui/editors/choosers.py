"""Drop-down lists whose entries come from the scenario."""

from collections.abc import Sequence

from engine.edits.line.layout import known_shape, terminal_names
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import tr
from railplan_gui.appearance.controls import ElidingComboBox


class Chooser(ElidingComboBox):
    """Listen to `activated`: it tells of the user's choices, and not of a new list."""

    def __init__(self, title: str, characters: int) -> None:
        super().__init__()
        self._texts: tuple[str, ...] = ()
        self.setAccessibleName(title)
        self.setToolTip(title)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(characters)

    def offer(self, texts: Sequence[str], current: int) -> None:
        if tuple(texts) != self._texts:
            self._texts = tuple(texts)
            self.clear()
            self.addItems(self._texts)
        self.setCurrentIndex(current)


class DirectionBox(Chooser):
    """A choice of up or down, whose index is the direction."""

    def __init__(self) -> None:
        super().__init__(tr("Direction"), 24)
        self.name_ends(Scenario())

    def name_ends(self, scenario: Scenario) -> None:
        self.offer(direction_names(scenario), max(0, self.currentIndex()))


def direction_names(scenario: Scenario) -> tuple[str, str]:
    shape = known_shape(scenario)
    if shape is None:
        return tr("Up"), tr("Down")
    if shape.is_ring:
        first, up, down = (scenario.names[shape.order[place]] for place in (0, 1, -1))
        return (
            tr("Up, {station} → {next} and round", station=first, next=up),
            tr("Down, {station} → {next} and round", station=first, next=down),
        )
    return (
        tr("Up, to {station}", station=terminal_names(scenario, UP)),
        tr("Down, to {station}", station=terminal_names(scenario, DOWN)),
    )
