"""Where each command stands in the menus."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.text import tr
from railplan_gui.commands.all_commands import Commands
from railplan_gui.panels.project_view import ProjectView

Group = Sequence[QAction | QMenu]


def filled(menu: QMenu, *groups: Group) -> QMenu:
    """With a line between the groups."""
    for group in groups:
        if not menu.isEmpty():
            menu.addSeparator()
        menu.addActions([e.menuAction() if isinstance(e, QMenu) else e for e in group])
    return menu


def fill_menu_bar(
    bar: QMenuBar, commands: Commands, project_view: ProjectView, exports: QMenu
) -> list[QMenu]:
    """Gives the menus that need an open project."""
    files, search, scenarios = commands.files, commands.search, commands.scenarios
    filled(
        bar.addMenu(tr("&File")),
        [files.new, files.choose, files.choose_folder, files.recent, files.examples],
        [files.save, files.save_as],
        [files.import_, exports, files.template],
        [files.close, files.quit],
    )
    edit = filled(
        bar.addMenu(tr("&Edit")),
        [commands.history.undo, commands.history.redo],
        commands.plan.editing,
    )
    scenario = filled(
        bar.addMenu(tr("&Scenario")),
        [scenarios.duplicate, scenarios.rename, scenarios.delete],
        [scenarios.next, scenarios.overlays],
    )
    plan = filled(
        bar.addMenu(tr("&Plan")),
        [search.optimise, search.reoptimise, search.stop],
        [search.improve, search.fewest_km],
        [commands.service.rebuild, *commands.plan.mending],
        [commands.plan.numbers],
        [search.study],
    )
    filled(
        bar.addMenu(tr("&View")),
        project_view.page_actions.actions(),
        project_view.panel_actions.actions(),
        [commands.view.themes, commands.view.languages],
    )
    filled(
        bar.addMenu(tr("&Help")),
        [commands.help.tutorial, commands.help.manual, commands.help.shortcuts],
        [commands.help.about],
    )
    return [edit, scenario, plan]
