"""What Railplan remembers from one launch to the next."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

_MOST_RECENT_FILES = 8


def choice(key: str) -> str:
    """The theme or language chosen."""
    return str(_settings().value(key, "system"))


def layout(key: str) -> QByteArray:
    value = _settings().value(f"layout/{key}")
    return value if isinstance(value, QByteArray) else QByteArray()


def remember_choice(key: str, value: str) -> None:
    _settings().setValue(key, value)


def remember_layout(key: str, state: QByteArray) -> None:
    _settings().setValue(f"layout/{key}", state)


def recent_files() -> list[Path]:
    """The newest comes first. Some may be gone: a network drive can take long to say."""
    stored = _settings().value("recent", [], list)
    return [Path(name) for name in stored if name] if isinstance(stored, list) else []


def remember_file(path: Path) -> None:
    set_recent_files([path, *(other for other in recent_files() if other != path)])


def set_recent_files(paths: list[Path]) -> None:
    _settings().setValue("recent", [str(path) for path in paths[:_MOST_RECENT_FILES]])


def data_folder() -> Path:
    return Path(_settings().fileName()).parent


def _settings() -> QSettings:
    return QSettings(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Railplan", "preferences"
    )
