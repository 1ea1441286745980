"""The light and dark looks. Widgets take their colours from the palette that is set here."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from engine.bundled import RESOURCES
from engine.text import phrase

THEMES = {"system": phrase("System"), "light": phrase("Light"), "dark": phrase("Dark")}

_STYLE = RESOURCES / "style"


@dataclass(frozen=True)
class _ThemeColours:
    window: str
    base: str
    stripe: str
    button: str
    hover: str
    line: str
    text: str
    muted: str
    disabled: str
    accent: str
    on_accent: str
    tint: str
    good: str
    good_tint: str
    bad: str
    bad_tint: str


_LIGHT = _ThemeColours(
    window="#f3f5f8",
    base="#ffffff",
    stripe="#f7f9fb",
    button="#ffffff",
    hover="#e5e9f0",
    line="#d3d9e2",
    text="#1b2430",
    muted="#5c6878",
    disabled="#98a2b0",
    accent="#1d63d1",
    on_accent="#ffffff",
    tint="#e1ecfc",
    good="#0b7552",
    good_tint="#dff3ea",
    bad="#bf2e1f",
    bad_tint="#fdebe8",
)
_DARK = _ThemeColours(
    window="#1f242c",
    base="#15191f",
    stripe="#1a1f26",
    button="#2b323c",
    hover="#353d49",
    line="#3a4350",
    text="#e4e8ee",
    muted="#9aa6b6",
    disabled="#6e7a8a",
    accent="#62a0f8",
    on_accent="#0c1420",
    tint="#22344f",
    good="#55cfa0",
    good_tint="#1c3a32",
    bad="#ff8a7a",
    bad_tint="#42262a",
)


def apply_theme(name: str) -> None:
    """`name` is one of THEMES."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = application.styleHints()
    hints.setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))  # For the title bar.
    colours = _DARK if schemes.get(name, hints.colorScheme()) == Qt.ColorScheme.Dark else _LIGHT
    # Widgets keep their old palette for as long as a style sheet is on them.
    application.setStyleSheet("")
    application.setStyle("Fusion")
    application.setPalette(_palette(colours))
    sheet = Template((_STYLE / "style.qss").read_text(encoding="utf-8"))
    application.setStyleSheet(sheet.substitute(asdict(colours), folder=_STYLE.as_posix()))


def verdict_colour(palette: QPalette, *, good: bool) -> QColor:
    colours = _DARK if palette.base().color().lightness() < 128 else _LIGHT
    return QColor(colours.good if good else colours.bad)


def _palette(colours: _ThemeColours) -> QPalette:
    role = QPalette.ColorRole
    inks = [role.WindowText, role.Text, role.ButtonText, role.ToolTipText]
    palette = QPalette(QColor(colours.button), QColor(colours.window))
    for colour, roles in [
        (colours.text, inks),
        (colours.base, [role.Base, role.ToolTipBase]),
        (colours.stripe, [role.AlternateBase]),
        (colours.line, [role.Mid]),
        (colours.hover, [role.Midlight]),
        (colours.muted, [role.PlaceholderText]),
        (colours.accent, [role.Highlight, role.Accent, role.Link, role.LinkVisited]),
        (colours.on_accent, [role.HighlightedText]),
    ]:
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in [*inks, role.HighlightedText]:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.disabled))
    return palette
