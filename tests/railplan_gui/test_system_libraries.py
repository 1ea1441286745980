import pytest

from railplan_gui import system_libraries
from railplan_gui.system_libraries import missing_libraries_message


@pytest.fixture
def linux(monkeypatch):
    """Call it with a distribution's os-release and the libraries that it lacks."""

    def become(release, *missing, **environment):
        monkeypatch.setattr("sys.platform", "linux")
        monkeypatch.setattr("shutil.which", lambda _: "/usr/bin/sudo")
        monkeypatch.setattr("os.environ", environment)
        monkeypatch.setattr(system_libraries, "freedesktop_os_release", lambda: release)
        monkeypatch.setattr(system_libraries, "_loads", lambda library: library.file not in missing)
        message = missing_libraries_message()
        monkeypatch.undo()
        return message

    return become


@pytest.mark.parametrize(
    ("release", "line"),
    [
        ({"ID": "debian"}, "sudo apt-get install -y libegl1 libxcb-cursor0\n"),
        ({"ID": "linuxmint", "ID_LIKE": "ubuntu"}, "apt-get install -y libegl1 libxcb-cursor0\n"),
        ({"ID": "rocky", "ID_LIKE": "rhel fedora"}, "sudo dnf install -y 'libEGL.so.1()(64bit)'"),
        ({"ID": "arch"}, "sudo pacman -S --needed libglvnd xcb-util-cursor\n"),
        ({"ID": "other"}, "libEGL.so.1, libxcb-cursor.so.0"),
    ],
)
def test_the_install_line_fits_the_distribution(linux, release, line):
    assert line in linux(release, "libEGL.so.1", "libxcb-cursor.so.0", DISPLAY=":0")


@pytest.mark.parametrize("screen", [{"QT_QPA_PLATFORM": "offscreen"}, {"WAYLAND_DISPLAY": "w"}])
def test_libraries_for_x11_are_needed_only_there(linux, screen):
    assert linux({"ID": "debian"}, "libxcb-cursor.so.0", **screen) == ""


def test_a_missing_screen_is_said_in_words(linux):
    assert linux({"ID": "debian"}, DISPLAY=":0") == ""
    assert "no screen" in linux({"ID": "debian"})
