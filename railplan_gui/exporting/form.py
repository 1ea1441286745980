"""What the export dialogs share: a form, a line that says what is wrong, and the Export button."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import label, set_role


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setVerticalSpacing(8)
        self.status = label(wrap=True)
        # A dialog does not grow when its status comes to need a second line.
        self.status.setMinimumHeight(2 * self.status.fontMetrics().lineSpacing())
        buttons = self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.export_button = buttons.addButton(
            tr("Export…"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.export_button.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

    def lay_out(self) -> None:
        """Once the form is filled, so that the keyboard starts in it and ends at the buttons."""
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.status)
        layout.addWidget(self._buttons)

    def show_status(self, text: str, *, ready: bool) -> None:
        self.status.setText(text)
        set_role(self.status, "muted" if ready else "bad")
        self.export_button.setEnabled(ready)
