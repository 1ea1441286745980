from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

ROLE = QAction.MenuRole


def roles(menu):
    """Of every entry under a menu, by its text."""
    menu.aboutToShow.emit()
    found = {entry.text(): entry.menuRole() for entry in menu.actions()}
    for inner in filter(None, map(QMenu.menuInAction, menu.actions())):
        found |= roles(inner)
    return found


def test_on_macos_only_quit_and_about_leave_their_menus(window):
    menus = [QMenu.menuInAction(title) for title in window.menuBar().actions()]
    later = menus[0].addMenu("Setup")
    later.addAction("Options")
    window.exports.addAction("Configure the export")
    found = {text: role for menu in menus for text, role in roles(menu).items()}
    assert {"Settings", "Setup", "Options", "Configure the export"} <= found.keys()
    moved = {text: role for text, role in found.items() if role != ROLE.NoRole}
    assert moved == {"&Quit": ROLE.QuitRole, "&About Railplan": ROLE.AboutRole}
