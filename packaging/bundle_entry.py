"""The bundle's two programs share this script, and tell by their file's name which they are."""

import sys
from pathlib import Path

if __name__ == "__main__":
    if Path(sys.executable).stem == "railplan":
        from engine.cli.main import main as command_line

        sys.exit(command_line())
    from railplan_gui.app import main as window

    sys.exit(window())
