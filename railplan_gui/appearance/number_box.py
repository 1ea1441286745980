"""A box for a number that shows no more decimals than it has."""

from PySide6.QtWidgets import QDoubleSpinBox


class NumberBox(QDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        locale, text = self.locale(), super().textFromValue(value)
        return text.rstrip("0").removesuffix(locale.decimalPoint()) if self.decimals() else text
