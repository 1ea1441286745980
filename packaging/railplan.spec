# The PyInstaller bundle: the window and the command line in one folder.
# Build it with `python packaging/launch.py bundle`.

import shutil
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

HERE = Path(SPECPATH)
ROOT = HERE.parent
ICON = ROOT / "resources" / "icons" / "railplan.svg"
sys.path.insert(0, str(ROOT))

from engine import __version__


def icon_picture():
    """PyInstaller turns this into the .ico or .icns file that the system wants."""
    picture = QImage(1024, 1024, QImage.Format.Format_ARGB32)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    path = str(Path(workpath, "railplan.png"))
    picture.save(path)
    return path


analysis = Analysis(
    [str(HERE / "bundle_entry.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / "resources"), "engine/resources"), (str(ROOT / "docs"), "engine/resources/docs")],
    hiddenimports=collect_submodules("engine") + collect_submodules("railplan_gui"),
    excludes=["PIL", "hypothesis", "mypy", "pytest", "setuptools", "tkinter"],
)
modules = PYZ(analysis.pure)
icon = icon_picture()
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    # The last one decides whether a macOS application shows in the Dock.
    for name, console in [("railplan", True), ("railplan-gui", False)]
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="Railplan")

extras = [ROOT / "LICENSE"]
if sys.platform == "linux":
    extras += [ICON, *(HERE / "linux").iterdir()]
for extra in extras:
    shutil.copy(extra, Path(DISTPATH, "Railplan"))

if sys.platform == "darwin":
    project_type = {
        "CFBundleTypeName": "Railplan project",
        "CFBundleTypeExtensions": ["railplan"],
        "CFBundleTypeRole": "Editor",
    }
    BUNDLE(
        folder,
        name="Railplan.app",
        icon=icon,
        version=__version__,
        info_plist={
            "CFBundleExecutable": "railplan-gui",
            "CFBundleDocumentTypes": [project_type],
            "NSHighResolutionCapable": True,
        },
    )
