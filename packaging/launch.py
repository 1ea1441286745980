"""Run Railplan from its source. All it needs is installed into .venv the first time.

python packaging/launch.py [SCENARIO]       open the application
python packaging/launch.py test [ARGUMENT]  run the tests; the arguments go to pytest
python packaging/launch.py bundle           build the application for people without Python
"""

# Python 3.6 can still parse this file, so that it gets to say which version is needed.

import hashlib
import os
import platform
import re
import subprocess
import sys
import venv
from pathlib import Path
from typing import NoReturn

OLDEST_PYTHON = (3, 11)
# The newest for which numba has a build on every system, Macs with Intel processors included.
SAFEST_PYTHON = (3, 13)
FAILED, INTERRUPTED = 3, 130  # Exit codes, as the railplan command has them.

ROOT = Path(__file__).resolve().parent.parent
PINS = ROOT / "packaging" / "constraints.txt"
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PIP_LOG = "pip.log"  # This and the next are files in the environment.
WRONG_PYTHON = "wrong-python"

# pip ends with "No matching distribution" whether or not it reached the index. Only its log tells
# the two apart.
UNREACHABLE = re.compile(
    r"Could not fetch URL \S+ (?!404)"  # An index that answers 404 was reached.
    r"|Retry\(total=0|Max retries exceeded|ReadTimeoutError: "
    r"|No matching distribution found for hatchling"  # It comes first, and suits every computer.
)
NO_BUILD = re.compile(r"No matching distribution found for ([\w.-]+)|ResolutionImpossible")


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        found = sys.version.split()[0]
        fail(f"Railplan needs Python 3.11 or later, from python.org. This is {found}.")
    command, rest = arguments[:1], arguments[1:]
    if command in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if command == ["test"]:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        require_system_libraries()
        set_up("test")
        return python("-m", "pytest", *rest, cwd=ROOT)
    if command == ["bundle"]:
        # The bundle takes copies of the libraries that a real window needs.
        require_system_libraries(qt_platform="xcb")
        set_up("bundle")
        return python("-m", "PyInstaller", "--noconfirm", "packaging/railplan.spec", cwd=ROOT)
    require_system_libraries()
    set_up()
    return python("-P", "-m", "railplan_gui", *arguments)


def require_system_libraries(qt_platform: str = "") -> None:
    """Before the download, so that nobody waits for it only to be sent away."""
    sys.path.insert(0, str(ROOT))
    from railplan_gui.system_libraries import missing_libraries_message

    message = missing_libraries_message(qt_platform)
    if message:
        fail(message)


def set_up(extra: str = "") -> None:
    """Install Railplan, with one of its extras, unless that is done for these very pins."""
    if not environment_works():
        create_environment()
    stamp = ENVIRONMENT / f"installed-{extra or 'application'}"
    if stamp.is_file() and stamp.read_text() == fingerprint():
        return
    say(f"Installing what Railplan needs into {ENVIRONMENT}. This takes a minute or two, once.")
    project = f".[{extra}]" if extra else "."
    if not install(project, "--constraint", "packaging/constraints.txt"):
        fail_if_offline()
        say("The tested versions could not be installed here. Trying others that fit this system.")
        if not install(project):
            fail_if_offline()
            fail_if_no_build()
            fail(f"The installation failed. The reason is above, and in {ENVIRONMENT / PIP_LOG}.")
    stamp.write_text(fingerprint())


def install(project: str, *options: str) -> bool:
    log = ENVIRONMENT / PIP_LOG
    log.write_text("")  # pip adds to what is there.
    pip = ["-m", "pip", "install", "--disable-pip-version-check", "--only-binary=:all:"]
    return not python(*pip, "--log", str(log), "--editable", project, *options, cwd=ROOT)


def pip_log() -> str:
    return (ENVIRONMENT / PIP_LOG).read_text(encoding="utf-8", errors="replace")


def fail_if_offline() -> None:
    if UNREACHABLE.search(pip_log()):
        fail(
            "The installation failed, because the packages could not be downloaded. Check the "
            "internet connection, and the proxy if your network has one. Then start Railplan again."
        )


def fail_if_no_build() -> None:
    found = NO_BUILD.search(pip_log())
    if not found:
        return
    (ENVIRONMENT / WRONG_PYTHON).touch()
    safest = ".".join(map(str, SAFEST_PYTHON))
    command = f"py -{safest}" if os.name == "nt" else f"python{safest}"
    if sys.version_info[:2] == SAFEST_PYTHON and sys.maxsize > 2**32:
        remedy = "Railplan needs a recent 64-bit Windows, macOS or Linux."
    else:
        remedy = (
            f"Install the 64-bit Python {safest} from python.org, and start Railplan with it:\n\n"
            f"    {command} packaging/launch.py\n"
        )
    system = f"{platform.system().replace('Darwin', 'macOS')} on {platform.machine()}"
    fail(
        f"The installation failed, because {found[1] or 'a package'} has no build for Python "
        f"{platform.python_version()} on this computer ({system}). The internet connection works.\n"
        f"{remedy}"
    )


def fingerprint() -> str:
    """Changes with the pins or the dependencies, and when the folder is moved."""
    parts = [PINS.read_bytes(), (ROOT / "pyproject.toml").read_bytes(), bytes(ROOT)]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def environment_works() -> bool:
    """Not if making it was cut short, or if its Python is gone or has no build of a package."""
    if (ENVIRONMENT / WRONG_PYTHON).exists():
        return False
    check = f"import pip, sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"
    try:
        return not subprocess.run([PYTHON, "-c", check], capture_output=True).returncode
    except OSError:
        return False


def create_environment() -> None:
    try:
        venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
    except OSError as error:
        fail(f"{ENVIRONMENT} cannot be made: {error.strerror}. Move Railplan to your own folder.")
    except subprocess.CalledProcessError:
        fail("This Python lacks pip. On Debian or Ubuntu: sudo apt-get install -y python3-venv")


def python(*arguments: str, cwd: "Path | None" = None) -> int:
    return subprocess.run([PYTHON, *arguments], cwd=cwd).returncode


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def fail(message: str) -> NoReturn:
    say(message)
    sys.exit(FAILED)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:  # noqa: BLE001 - Python would exit with 1, which means conflicts
        fail(f"Railplan could not be started ({type(error).__name__}: {error}).")
