import random

import pytest
from PySide6.QtCore import QPointF, Qt

Modifiers = Qt.KeyboardModifier
KEYS = [
    Qt.Key[f"Key_{name}"] for name in ("Left", "Right", "Down", "P", "D", "E", "Delete", "Escape")
]


@pytest.mark.parametrize("seed", range(2))
def test_random_gestures_all_undone_give_back_the_first_project(desk, seed):
    rng, first = random.Random(seed), desk.document.project

    def anywhere():
        rect = desk.canvas.scales.rect
        return QPointF(rng.uniform(rect.left(), rect.right()), rng.uniform(0, rect.bottom()))

    for _ in range(50):
        desk.canvas = rng.choice([desk.graph, desk.gantt, desk.turns]).canvas
        keys = rng.choice(
            [Modifiers.NoModifier] * 2 + [Modifiers.ShiftModifier, Modifiers.ControlModifier]
        )
        start = next((p for _ in range(30) if desk.canvas.trip_at(p := anywhere())), anywhere())
        desk.hover(start)
        desk.drag(start, anywhere(), keys)
        desk.key(rng.choice(KEYS), keys)
        evaluation = desk.document.evaluation
        assert evaluation is None or evaluation.timetable is desk.document.timetable
    assert desk.document.undo_stack.count() > 10
    desk.document.undo_stack.setIndex(0)
    assert desk.document.project == first
