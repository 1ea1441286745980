import datetime as dt

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QImage, QPalette
from PySide6.QtWidgets import QLabel

from engine.text import tr
from railplan_gui import preferences
from railplan_gui.appearance.icons import icon
from railplan_gui.appearance.language import apply_language, system_language
from railplan_gui.appearance.number_box import NumberBox
from railplan_gui.appearance.theme import apply_theme
from railplan_gui.dialogs.manual import ManualDialog
from railplan_gui.dialogs.shortcuts import ShortcutsDialog
from railplan_gui.importing.options.date_picker import DatePicker
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.plot import Plot


def test_a_language_switch_rebuilds_the_window_round_the_same_work(controller, qtbot):
    old, document = controller.window, controller.workspace.document
    document.edit("Rename", name="Winter")
    old.project_view.show_page("compare")
    with qtbot.waitSignal(old.destroyed):
        old.commands.view.languages.actions()[2].trigger()
    window = controller.window
    assert window.menuBar().actions()[0].text() == "文件(&F)"
    assert window.tool_bar.optimise.text() == "优化"
    assert tr("Opening {name}…", name="A") == "正在打开 A…"
    assert (window.isVisible(), window.project_view.page) == (True, "compare")
    assert preferences.choice("language") == "zh_CN"
    window.commands.history.undo.trigger()
    assert window.tool_bar.scenarios.currentText() == "Base"


@pytest.mark.parametrize(
    ("preferred", "code"),
    [
        (["zh-Hans-CN"], "zh_CN"),
        (["de", "en-GB", "zh"], "en"),
        (["ja", "zh"], "zh_CN"),
        (["C"], "en"),
    ],
)
def test_the_system_language_is_followed(preferred, code):
    assert system_language(preferred) == code


def test_plots_and_icons_follow_the_theme(qapp, qtbot):
    plot = Plot()
    qtbot.addWidget(plot)
    plot.show()
    try:
        for theme, dark in [("dark", True), ("light", False), ("dark", True)]:
            apply_theme(theme)
            qapp.processEvents()
            assert (plot.backgroundBrush().color().lightness() < 128) == dark
            ink = icon("stop").pixmap(24).toImage().pixelColor(12, 12)
            assert (ink.lightness() > 128) == dark
    finally:
        qapp.setStyleSheet("")
        qapp.setPalette(QPalette())
        qapp.setStyle("Fusion")


def test_the_shortcut_list_has_the_menus_and_the_gestures(window):
    tree = ShortcutsDialog(window).tree
    groups = [tree.topLevelItem(k) for k in range(tree.topLevelItemCount())]
    rows = {g.child(k).text(0): g.child(k).text(1) for g in groups for k in range(g.childCount())}
    assert rows["F5"] == "Optimise"
    assert "Drag a train" in rows and "Ctrl+arrow" in rows


def test_the_manual_shows_pictures_no_wider_than_its_page(window, tmp_path, monkeypatch):
    (tmp_path / "tutorial.md").write_text("# Ten minutes\n\n![Graph](graph.png)")
    QImage(3000, 300, QImage.Format.Format_RGB32).save(str(tmp_path / "graph.png"))
    monkeypatch.setattr("railplan_gui.dialogs.manual.docs_folder", lambda: tmp_path)
    window.commands.help.tutorial.trigger()
    browser = window.findChild(ManualDialog).browser
    assert browser.toPlainText().startswith("Ten minutes")
    assert 700 < browser.document().idealWidth() <= browser.width()


@pytest.mark.parametrize(("width", "options_shown"), [(900, False), (1600, True)])
def test_optimise_stays_in_sight_in_a_narrow_window(window, qtbot, width, options_shown):
    for each in (900, width):
        window.resize(each, 700)
        qtbot.wait(1)
    assert window.tool_bar.optimise.isVisible()
    assert window.tool_bar.short_turns.isVisible() == options_shown


def test_the_start_page_credits_the_examples(window):
    cards = window.start_page.examples
    words = {n: " ".join(part.text() for part in c.findChildren(QLabel)) for n, c in cards.items()}
    assert "ODbL" in words["bengaluru-purple"]
    assert "synthetic" in words["xian-1"]


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ([780_000, 782_500], ["780.0k", "782.5k"]),
        ([0, 20_000_000], ["0", "20M"]),
        ([1000, 2000], ["1,000", "2,000"]),
        ([0.25, 0.5], ["0.25", "0.50"]),
    ],
)
def test_amounts_are_short_and_exact(values, texts):
    axis = AmountAxis("left")
    axis.setRange(*values)
    assert axis.tickStrings(values, 1, values[1] - values[0]) == texts


def test_a_notice_stays_above_the_page_that_is_turned_to(window, document):
    view = window.project_view
    document.announced.emit("Saved.")
    for page in ("periods", "graph"):
        view.show_page(page)
        assert view.toast.isVisible()
        stacked = [child for child in view.toast.parent().children() if child.isWidgetType()]
        assert stacked[-1] is view.toast


@pytest.mark.parametrize(
    ("system", "language", "monday", "half"),
    [
        ("en_GB", "zh_CN", "星期一", "0.5"),
        ("zh_CN", "en", "Monday", "0.5"),
        ("ru_RU", "en", "Monday", "0,5"),
    ],
)
def test_weekdays_follow_the_language_and_the_decimal_mark_the_system(
    system, language, monday, half, qtbot, monkeypatch
):
    with monkeypatch.context() as patch:
        patch.setattr(QLocale, "system", lambda: QLocale(system))
        apply_language(language)
        picker, box = DatePicker(), NumberBox()
        picker.offer([dt.date(2026, 1, 5)], dt.date(2026, 1, 5))
        box.setValue(0.5)
        shown = picker.text(), box.text()
    apply_language("en")
    assert shown == (f"2026-01-05, {monday}", half)
