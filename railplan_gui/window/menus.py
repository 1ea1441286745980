"""Where each command stands in the menus."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.text import tr
from railplan_gui.commands.all_commands import Commands
from railplan_gui.panels.project_view import ProjectView
from railplan_gui.window.menu_roles import FixedMenuRoles

Group = Sequence[QAction | QMenu]


def _filled(menu: QMenu, *groups: Group) -> QMenu:
    """Add the groups to the menu, with a line between them, and return the menu."""
    for group in groups:
        if not menu.isEmpty():
            menu.addSeparator()
        menu.addActions([e.menuAction() if isinstance(e, QMenu) else e for e in group])
    return menu


def fill_menu_bar(
    bar: QMenuBar, commands: Commands, project_view: ProjectView, exports: QMenu
) -> list[QMenu]:
    """Returns the menus that need an open project."""
    FixedMenuRoles(bar)
    files, search, scenarios = commands.files, commands.search, commands.scenarios
    _filled(
        bar.addMenu(tr("&File")),
        [files.new, files.choose, files.choose_folder, files.recent, files.examples],
        [files.save, files.save_as],
        [files.import_, exports, files.template],
        [files.close, files.quit],
    )
    edit = _filled(
        bar.addMenu(tr("&Edit")),
        [commands.history.undo, commands.history.redo],
        commands.plan.editing,
    )
    scenario = _filled(
        bar.addMenu(tr("&Scenario")),
        [scenarios.duplicate, scenarios.rename, scenarios.delete],
        [scenarios.next, scenarios.overlays],
    )
    plan = _filled(
        bar.addMenu(tr("&Plan")),
        [search.optimise, search.reoptimise, search.stop],
        [search.improve, search.fewest_km],
        [commands.service.rebuild, *commands.plan.mending],
        [commands.plan.numbers],
        [search.study],
    )
    _filled(
        bar.addMenu(tr("&View")),
        project_view.page_actions.actions(),
        project_view.page_turns.actions(),
        project_view.panel_actions.actions(),
        [commands.view.themes, commands.view.languages],
    )
    _filled(
        bar.addMenu(tr("&Help")),
        [commands.help.tutorial, commands.help.manual, commands.help.shortcuts],
        [commands.help.about],
    )
    return [edit, scenario, plan]
