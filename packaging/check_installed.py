"""Try an installed Railplan, from a wheel or as a bundle, in a folder away from the source.

python packaging/check_installed.py FOLDER_WITH_THE_TWO_COMMANDS
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# The window has no way to say that it is up. If it cannot start, it ends well within this.
WINDOW_SECONDS = 10
# The script is called engine.py, which must not hide Railplan's package of that name.
USERS_SCRIPT = """
import pickle, railplan
scenario = railplan.load_scenario("xian-1")
timetable = pickle.loads(pickle.dumps(railplan.load_timetable("plan.xlsx", scenario)))
assert not railplan.evaluate(scenario, timetable).conflicts
"""


def main(programs: Path) -> None:
    check_resources(programs.parent if programs.name in ("bin", "Scripts", "MacOS") else programs)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        check_command_line(programs / "railplan", folder)
        check_window(programs / "railplan-gui", folder)
        if python := shutil.which("python", path=programs):  # A bundle has none.
            check_api(python, folder)
    print("The installed Railplan works.")


def check_resources(installation: Path) -> None:
    """Every example, icon, translation and page of the manual must have been shipped."""
    shipped = next(installation.rglob("engine/resources"), installation)
    files = [
        path.relative_to(base)
        for base, pattern in [(ROOT / "resources", "**/*"), (ROOT, "docs/**/*")]
        for path in base.glob(pattern)
        if path.is_file()
    ]
    if missing := [str(file) for file in files if not (shipped / file).is_file()]:
        sys.exit(f"These resources were not shipped: {', '.join(missing)}")


def check_command_line(program: Path, folder: str) -> None:
    def run(*arguments: str) -> bytes:
        return subprocess.check_output([program, *arguments], cwd=folder)

    solved = json.loads(run("solve", "xian-1", "--moves", "2000", "--out", "plan.xlsx", "--json"))
    checked = json.loads(run("check", "plan.xlsx", "plan.xlsx", "--json"))
    if checked["objective"] != solved["objective"]:
        sys.exit("The exported workbook does not read back as the plan that was found.")
    run("compare", "xian-1", "plan.xlsx", "plan.xlsx", "--days=0", "--out=report.pdf")
    agency = ["--agency-name=Test", "--agency-url=https://example.org", "--timezone=Asia/Shanghai"]
    dates = ["--start-date=2030-01-01", "--end-date=2030-01-31"]
    run("export", "xian-1", "plan.xlsx", "--out", "feed.zip", *agency, *dates)
    run("import", "gtfs", "feed.zip", "--route=line", "--date=2030-01-02", "--out=line")


def check_api(python: str, folder: str) -> None:
    Path(folder, "engine.py").write_text(USERS_SCRIPT)
    subprocess.check_call([python, "engine.py"], cwd=folder)
    subprocess.check_output([python, "-m", "railplan", "--version"], cwd=folder)


def check_window(program: Path, folder: str) -> None:
    own_folders = dict.fromkeys(["XDG_CONFIG_HOME", "XDG_DATA_HOME"], folder)
    log = Path(folder, "window.log")
    with log.open("wb") as output:
        window = subprocess.Popen(
            [program, "xian-1"], cwd=folder, env=os.environ | own_folders, stderr=output
        )
    try:
        failure = f"The window ended by itself, with code {window.wait(WINDOW_SECONDS)}."
    except subprocess.TimeoutExpired:
        window.kill()
        window.wait()
        # An error at the start leaves a message box open, and names the file with the details.
        met_error = any(sign in log.read_bytes() for sign in (b"Traceback", b"railplan-error-"))
        failure = "The window met an error." if met_error else ""
    if failure:
        sys.exit(f"{failure}\n{log.read_text(errors='replace')}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
