"""On Linux, Qt needs system libraries that pip cannot bring. This says which, before Qt crashes."""

import ctypes
import os
import shutil
import sys
from platform import freedesktop_os_release
from typing import NamedTuple


class Library(NamedTuple):
    """A shared library, and the package that holds it in each family of distributions."""

    file: str
    debian: str
    arch: str


ALWAYS = (
    Library("libEGL.so.1", "libegl1", "libglvnd"),
    Library("libGL.so.1", "libgl1", "libglvnd"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
)
FOR_X11 = (
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
    Library("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
)


def missing_libraries_message(platform: str = "") -> str:
    """What to tell the user, with the command that mends it. Empty when Qt can start.

    `platform` names a Qt platform to check in place of the one that this screen calls for.
    The message is not translated: the translations are loaded by Qt.
    """
    if sys.platform != "linux":
        return ""
    chosen = platform or os.environ.get("QT_QPA_PLATFORM", "")
    x11 = chosen.startswith("xcb") or not (chosen or os.environ.get("WAYLAND_DISPLAY"))
    missing = [library for library in ALWAYS + (FOR_X11 if x11 else ()) if not _loads(library)]
    if missing:
        files = ", ".join(library.file for library in missing)
        return f"Railplan needs system libraries that are missing: {files}.\n{_remedy(missing)}"
    if x11 and not platform and not os.environ.get("DISPLAY"):
        return "There is no screen to open the window on. The railplan command needs none."
    return ""


def _loads(library: Library) -> bool:
    try:
        ctypes.CDLL(library.file)
    except OSError:
        return False
    return True


def _remedy(missing: list[Library]) -> str:
    # RPM's package managers find a package by the library that it provides.
    provides = " ".join(f"'{library.file}()(64bit)'" for library in missing)
    debian = " ".join(library.debian for library in missing)
    arch = " ".join(dict.fromkeys(library.arch for library in missing))
    commands = {
        "debian": ["apt-get update", f"apt-get install -y {debian}"],
        "fedora": [f"dnf install -y {provides}"],
        "suse": [f"zypper install -y {provides}"],
        "arch": [f"pacman -S --needed {arch}"],
    }
    family = next((name for name in _distribution() if name in commands), None)
    if family is None:
        return "Install the packages that provide them, and start Railplan again."
    sudo = "sudo " if shutil.which("sudo") else ""
    line = " && ".join(sudo + command for command in commands[family])
    return f"Install them with:\n\n    {line}\n"


def _distribution() -> list[str]:
    """This distribution's name, and those that it is derived from."""
    try:
        release = freedesktop_os_release()
    except OSError:
        return []
    names = [release["ID"], *release.get("ID_LIKE", "").split()]
    return ["debian" if name == "ubuntu" else name for name in names]
