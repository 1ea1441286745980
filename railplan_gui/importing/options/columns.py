"""Which of the file's columns holds what."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from engine.formats.imports.checks.card_numbers import HIDDEN
from engine.formats.tables.reading import NO_COLUMN, NO_HEADER
from engine.formats.tables.sheet import column_name, text_of
from engine.text import tr
from railplan_gui.appearance.controls import heading, label
from railplan_gui.importing.attempt import Attempt
from railplan_gui.importing.layouts import roles_of
from railplan_gui.importing.pickers import Picker

_MOST_COLUMNS, _ROWS_MEASURED, _LONGEST_TITLE = 200, 10, 40


class ColumnsForm(QWidget):
    picked = Signal(str, int)  # A role, and its column.

    def __init__(self) -> None:
        super().__init__()
        self.pickers: dict[str, Picker] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 10, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._form.addRow(heading(tr("Columns")))

    def show_attempt(self, attempt: Attempt) -> bool:
        """Say whether this kind of table has any columns to choose."""
        roles, found = roles_of(attempt), attempt.reading.found
        if [role.name for role in roles] != list(self.pickers):
            for picker in self.pickers.values():
                self._form.removeRow(picker)
            self.pickers = {role.name: Picker() for role in roles}
            for role, picker in zip(roles, self.pickers.values(), strict=True):
                self._form.addRow(label(tr(role.label)), picker)
                picker.setAccessibleName(tr(role.label))
                picker.picked.connect(self._pick)
        options = [(NO_COLUMN, "—"), *enumerate(_titles(attempt))]
        for name, picker in self.pickers.items():
            picker.offer(options, found.columns.get(name, NO_COLUMN))
        return bool(roles)

    def _pick(self, column: int) -> None:
        role = next(name for name, picker in self.pickers.items() if picker is self.sender())
        self.picked.emit(role, column)


def _titles(attempt: Attempt) -> list[str]:
    """Each column's letter, with its title or else its first value."""
    found = attempt.reading.found
    sheet = attempt.book.opened.get(found.sheets[0]) if attempt.book and found.sheets else None
    top = list(sheet.top(_ROWS_MEASURED)) if sheet else []
    if not sheet or not top:
        return []
    row = top[0][0] if found.header_row in (None, NO_HEADER) else found.header_row
    width = min(_MOST_COLUMNS, max(len(cells) for _, cells in top))
    private = attempt.reading.private_columns if found.header_row == NO_HEADER else ()
    texts = (HIDDEN if k in private else text_of(sheet.cell(row, k)) for k in range(width))
    return [f"{column_name(k)}  {text[:_LONGEST_TITLE]}" for k, text in enumerate(texts)]
