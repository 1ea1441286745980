"""The language of the window, and of the engine's messages in it."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from engine.bundled import RESOURCES
from engine.text import phrase, set_translator

# Each language goes by its own name, so that its readers can find it from any other.
LANGUAGES = {"system": phrase("System"), "en": "English", "zh_CN": "简体中文"}
CONTEXT = "Railplan"
CATALOGUES = RESOURCES / "translations"

_installed: list[QTranslator] = []


def apply_language(choice: str) -> None:
    """`choice` is one of LANGUAGES. It holds for the widgets built from now on."""
    code = system_language(QLocale.system().uiLanguages()) if choice == "system" else choice
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    qt_catalogues = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in [("qtbase", qt_catalogues), ("railplan", str(CATALOGUES))]:
        translator = QTranslator()
        if code != "en" and translator.load(f"{name}_{code}", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    set_translator(_translate if _installed else str)
    QLocale.setDefault(_locale_for(code))


def system_language(preferred: list[str]) -> str:
    """The first of the user's languages that Railplan speaks."""
    ours = {QLocale(code).language(): code for code in LANGUAGES if code != "system"}
    spoken = (QLocale(name).language() for name in preferred)
    return next((ours[language] for language in spoken if language in ours), "en")


def _locale_for(code: str) -> QLocale:
    """Qt names weekdays and months by the locale, so it must speak the window's language."""
    system = QLocale.system()
    if QLocale(code).language() == system.language():
        return system
    return QLocale(QLocale(code).language(), system.territory())


def _translate(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)
