from PySide6.QtWidgets import QApplication, QLabel

from engine.model.fields import Field
from railplan_gui.editors.prompt import Prompt


def test_a_prompt_grows_to_show_a_long_refusal_whole(qtbot):
    questions = [(Field("Number of stations", "", kind="whole"), 2)]
    prompt = Prompt(None, "Add", "Then type each one's name and distance.", questions, print)
    qtbot.addWidget(prompt)
    prompt.show()
    prompt.lines[0].setText("Harbour, Market, Central, Museum, Park, Stadium, Hill, Airport " * 3)
    prompt.accept()
    QApplication.processEvents()
    assert "Harbour" in prompt.refusal.text()
    for text in prompt.findChildren(QLabel):
        assert text.height() >= text.heightForWidth(text.width())
