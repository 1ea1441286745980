"""All of one window's commands."""

from PySide6.QtWidgets import QMainWindow

from railplan_gui.commands.files import FileCommands
from railplan_gui.commands.help import HelpCommands
from railplan_gui.commands.history import HistoryCommands
from railplan_gui.commands.scenarios import ScenarioCommands
from railplan_gui.commands.search import SearchCommands
from railplan_gui.commands.service import ServiceCommands
from railplan_gui.commands.view import ViewCommands
from railplan_gui.project.workspace import Workspace
from railplan_gui.views.actions.plan import PlanActions


class Commands:
    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        self.files = FileCommands(window, workspace)
        self.history = HistoryCommands(window, workspace.document.undo_stack)
        self.scenarios = ScenarioCommands(window, workspace.document)
        self.search = SearchCommands(window, workspace)
        self.service = ServiceCommands(window, workspace.builder)
        self.plan = PlanActions(workspace.document, window)
        self.view = ViewCommands(window)
        self.help = HelpCommands(window)
