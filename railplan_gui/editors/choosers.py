"""Drop-down lists whose entries come from the scenario."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox

from engine.text import tr


class Chooser(QComboBox):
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
    """Its index is the direction."""

    def __init__(self) -> None:
        super().__init__(tr("Direction"), 24)
        self.name_ends(())

    def name_ends(self, stations: Sequence[str]) -> None:
        self.offer(direction_names(stations), max(0, self.currentIndex()))


def direction_names(stations: Sequence[str]) -> tuple[str, str]:
    if not stations:
        return tr("Up"), tr("Down")
    return (
        tr("Up, to {station}", station=stations[-1]),
        tr("Down, to {station}", station=stations[0]),
    )
