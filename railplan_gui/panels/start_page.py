"""What the window shows while no project is open."""

from itertools import zip_longest

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from engine.bundled import EXAMPLES
from engine.text import phrase, tr
from railplan_gui import preferences
from railplan_gui.appearance.controls import button, heading, label, set_role
from railplan_gui.appearance.icons import application_icon
from railplan_gui.appearance.messages import plain_label, plain_tooltip
from railplan_gui.commands.files import FileCommands

_WIDTH_PX = 900
_RECENT_SHOWN, _CARDS_A_ROW = 5, 3
# What each example is, and where it comes from.
_ABOUT_EXAMPLES: dict[str, tuple[str, ...]] = {
    "purple-operated": (
        phrase("A day to publish: first and last trains, margins, stabling and three depots."),
        phrase(
            "Bengaluru's line and journeys: BMRCL and Vonter, ODbL 1.0. The operating rules and "
            "costs are assumed, and are not BMRCL's."
        ),
    ),
    "bengaluru-purple": (
        phrase("37 stations and half a million real journeys, from one weekday's fare gates."),
        phrase(
            "Journeys: BMRCL, 6 August 2025. Published, with the line's data, by Vonter under "
            "ODbL 1.0. Capacity, headways, depots and costs are assumed."
        ),
    ),
    "xian-1": (
        phrase("19 stations and one depot: the line of the paper that Railplan builds on."),
        phrase(
            "Line and settings: Zhou and Oldache, 2021 (CC BY). The demand is synthetic, and "
            "the station spacing is approximate."
        ),
    ),
    "branches": (phrase("A trunk that divides for two terminals, one busier than the other."),),
    "ring": (phrase("18 stations and one depot, with laps in both directions."),),
    "express": (phrase("17 stations, four with passing tracks where expresses overtake."),),
}


class _Card(QPushButton):
    """A large button with a title and some lines about it."""

    def __init__(self, title: str, text: str, small_print: str = "") -> None:
        super().__init__()
        set_role(self, "card")
        self.setAccessibleName(title)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 14, 16, 14)
        title_label = heading(title, 1.2)
        title_label.setWordWrap(True)
        layout.addWidget(title_label)
        layout.addWidget(label(text, "" if small_print else "muted", wrap=True))
        if small_print:
            layout.addWidget(label(small_print, "muted", wrap=True))
        layout.addStretch()
        policy = self.sizePolicy()
        policy.setHorizontalPolicy(policy.Policy.Ignored)
        policy.setVerticalPolicy(policy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)


class StartPage(QScrollArea):
    def __init__(self, files: FileCommands, tutorial: QAction) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._files = files
        self.examples: dict[str, QAbstractButton] = {}
        self.recent = [button("", self._open_source, "link") for _ in range(_RECENT_SHOWN)]
        self._recent_heading = heading(tr("Recent"))
        page = QWidget(maximumWidth=_WIDTH_PX)
        column = QVBoxLayout(page)
        column.setSpacing(10)
        column.addStretch(2)
        column.addLayout(_title(tutorial))
        for title, cards in [
            (tr("Try an example"), self._example_cards()),
            (tr("Plan your own line"), self._own_line_cards()),
        ]:
            column.addSpacing(12)
            column.addWidget(heading(title))
            column.addLayout(cards)
        column.addSpacing(12)
        column.addWidget(self._recent_heading)
        links = QVBoxLayout()
        links.setSpacing(2)
        for link in self.recent:
            links.addWidget(link, alignment=Qt.AlignmentFlag.AlignLeft)
        column.addLayout(links)
        column.addStretch(3)
        self.setWidget(page)
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter)

    def showEvent(self, event: QShowEvent) -> None:
        paths = preferences.recent_files()[:_RECENT_SHOWN]
        self._recent_heading.setVisible(bool(paths))
        for link, path in zip_longest(self.recent, paths):
            link.setVisible(path is not None)
            if path:
                folder = self.fontMetrics().elidedText(
                    str(path.parent), Qt.TextElideMode.ElideMiddle, _WIDTH_PX // 2
                )
                link.setText(plain_label(f"{path.name}   ·   {folder}"))
                link.setToolTip(plain_tooltip(str(path)))
                link.setProperty("source", str(path))
        super().showEvent(event)

    def _example_cards(self) -> QGridLayout:
        grid = QGridLayout()
        for place, (name, title) in enumerate(EXAMPLES.items()):
            card = self.examples[name] = _Card(tr(title), *map(tr, _ABOUT_EXAMPLES[name]))
            card.setProperty("source", name)
            card.clicked.connect(self._open_source)
            grid.addWidget(card, *divmod(place, _CARDS_A_ROW))
        return grid

    def _own_line_cards(self) -> QHBoxLayout:
        files, row = self._files, QHBoxLayout()
        for title, text, action in [
            (tr("New project"), tr("Type or paste your stations, periods and demand."), files.new),
            (tr("Open…"), tr("A Railplan project, or a workbook of a scenario."), files.choose),
            (tr("Import…"), tr("Excel, CSV or GTFS. Or drop the file here."), files.import_),
        ]:
            card = _Card(title, text)
            card.clicked.connect(action.trigger)
            row.addWidget(card)
        return row

    def _open_source(self) -> None:
        self._files.open(self.sender().property("source"))


def _title(tutorial: QAction) -> QHBoxLayout:
    words = QVBoxLayout()
    words.setSpacing(0)
    words.addWidget(heading("Railplan", 2.4))
    words.addWidget(
        label(tr("A metro line's timetable and train duties, planned together."), "muted")
    )
    row = QHBoxLayout()
    row.setSpacing(16)
    row.addWidget(QLabel(pixmap=application_icon().pixmap(64)))
    row.addLayout(words, 1)
    row.addWidget(button(tr("Ten-minute tutorial"), tutorial.trigger))
    return row
