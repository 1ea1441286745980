import random

import pytest
from PySide6.QtCore import Qt

from engine.model.project import Case, Project
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.editors.editor import EditorAction
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.periods import PeriodsEditor
from railplan_gui.editors.prompt import Prompt
from railplan_gui.editors.settings.page import SettingsEditor
from railplan_gui.editors.station_dialog import StationDialog
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.project.document import Document
from tests.shapes import branched_line, ring_line

TEXTS = [
    "",
    "0",
    "2",
    "90",
    "-4",
    "1,5",
    "1e99",
    "6:30",
    "47:59",
    "S1",
    "S3",
    "km",
    "yes",
    "=A1",
    '"',
]
EDITORS = [
    (StationsEditor, ""),
    (PeriodsEditor, ""),
    (DemandEditor, ""),
    (FirstLastEditor, ""),
    (TimetableEditor, ""),
    (SettingsEditor, "parameters"),
    (SettingsEditor, "options"),
]


def fumble(user, rng):
    rows, columns = user.table.source.shape
    if user.table.isVisible() and rows:
        user.select(*((rng.randrange(rows), rng.randrange(columns)) for _ in range(2)))
        user.table.commit_typing()
    user.table.setFocus()
    roll = rng.random()
    if roll < 0.2:
        user.keys(rng.choice(TEXTS))
    elif roll < 0.5:
        width, height = rng.randint(1, 4), rng.randint(1, 4)
        user.paste("\n".join("\t".join(rng.choices(TEXTS, k=width)) for _ in range(height)))
    elif roll < 0.6:
        user.key(Qt.Key.Key_Delete)
    elif roll < 0.7:
        user.document.undo_stack.undo()
    elif user.table.isVisible():
        commands = user.editor.findChildren(EditorAction)
        rng.choice([c for c in commands if c is not user.editor.import_file]).trigger()
        for dialog in user.editor.findChildren(StationDialog):
            dialog.reject()
        for prompt in user.editor.findChildren(Prompt):
            if prompt.isVisible() and user.answer(*rng.choices(TEXTS, k=rng.randint(0, 1))):
                prompt.reject()


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("kind", "part"), EDITORS)
def test_any_fumbling_raises_nothing_and_is_undone_exactly(work, planned, kind, part, seed):
    user, rng, first = work(kind, planned, part), random.Random(seed), planned.project
    for _ in range(30):
        fumble(user, rng)
    assert user.steps
    planned.undo_stack.setIndex(0)
    assert planned.project == first


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("line", [branched_line, ring_line])
@pytest.mark.parametrize("kind", [StationsEditor, FirstLastEditor])
def test_fumbling_leaves_any_shape_joined_up(work, kind, line, seed):
    document = Document(first := Project([Case("Test", line(seed, hours=2))]))
    user, rng = work(kind, document), random.Random(seed)
    for _ in range(30):
        fumble(user, rng)
        assert document.scenario.shape.stations == len(document.scenario.stations)
    document.undo_stack.setIndex(0)
    assert document.project == first
