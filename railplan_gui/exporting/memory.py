"""What the export dialogs remember from one use to the next."""

from PySide6.QtCore import QSettings


def recall(key: str, default: str = "") -> str:
    return str(_settings().value(key, default))


def remember(key: str, value: str) -> None:
    _settings().setValue(key, value)


def _settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Railplan", "export")
