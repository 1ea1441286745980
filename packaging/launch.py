"""Run Railplan from its source. All it needs is installed into .venv the first time.

python packaging/launch.py [SCENARIO]       open the application
python packaging/launch.py test [ARGUMENT]  run the tests; the arguments go to pytest
python packaging/launch.py bundle           build the application for people without Python
"""

# Python 3.6 can still parse this file, so that it gets to say which version is needed.

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

OLDEST_PYTHON = (3, 11)

ROOT = Path(__file__).resolve().parent.parent
PINS = ROOT / "packaging" / "constraints.txt"
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        found = sys.version.split()[0]
        sys.exit(f"Railplan needs Python 3.11 or later, from python.org. This is {found}.")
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
        require_system_libraries(platform="xcb")
        set_up("bundle")
        return python("-m", "PyInstaller", "--noconfirm", "packaging/railplan.spec", cwd=ROOT)
    require_system_libraries()
    set_up()
    return python("-P", "-m", "railplan_gui", *arguments)


def require_system_libraries(platform: str = "") -> None:
    """Before the download, so that nobody waits for it only to be sent away."""
    sys.path.insert(0, str(ROOT))
    from railplan_gui.system_libraries import missing_libraries_message

    message = missing_libraries_message(platform)
    if message:
        sys.exit(message)


def set_up(extra: str = "") -> None:
    """Install Railplan, with one of its extras, unless that is done for these very pins."""
    if not environment_works():
        create_environment()
    stamp = ENVIRONMENT / f"installed-{extra or 'application'}"
    if stamp.is_file() and stamp.read_text() == fingerprint():
        return
    say(f"Installing what Railplan needs into {ENVIRONMENT}. This takes a minute or two, once.")
    install = ["-m", "pip", "install", "--disable-pip-version-check", "--only-binary=:all:"]
    install += ["--editable", f".[{extra}]" if extra else "."]
    if python(*install, "--constraint", "packaging/constraints.txt", cwd=ROOT):
        say("The tested versions could not be installed here. Trying others that fit this system.")
        if python(*install, cwd=ROOT):
            sys.exit("The installation failed; the reason is above. Is the internet reachable?")
    stamp.write_text(fingerprint())


def fingerprint() -> str:
    """Changes with the pins or the dependencies, and when the folder is moved."""
    parts = [PINS.read_bytes(), (ROOT / "pyproject.toml").read_bytes(), bytes(ROOT)]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def environment_works() -> bool:
    """Not if making it was cut short, or if the Python that it was made from is gone."""
    check = f"import pip, sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"
    try:
        return not subprocess.run([PYTHON, "-c", check], capture_output=True).returncode
    except OSError:
        return False


def create_environment() -> None:
    try:
        venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
    except OSError as error:
        sys.exit(
            f"{ENVIRONMENT} cannot be made: {error.strerror}. Move Railplan to your own folder."
        )
    except subprocess.CalledProcessError:
        sys.exit("This Python lacks pip. On Debian or Ubuntu: sudo apt-get install -y python3-venv")


def python(*arguments: str, cwd: "Path | None" = None) -> int:
    return subprocess.run([PYTHON, *arguments], cwd=cwd).returncode


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
