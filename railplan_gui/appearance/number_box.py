"""A box for a number that shows no more decimals than it has."""

from typing import Any

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDoubleSpinBox


class NumberBox(QDoubleSpinBox):
    def __init__(self, **properties: Any) -> None:
        super().__init__(**properties)
        self.setLocale(QLocale.system())  # The user's own decimal mark, whatever the language.

    def textFromValue(self, value: float) -> str:
        locale, text = self.locale(), super().textFromValue(value)
        return text.rstrip("0").removesuffix(locale.decimalPoint()) if self.decimals() else text
