"""The `railplan` command, and `python -m railplan`."""

import sys

from railplan._loading import claim_engine_name


def main() -> int:
    claim_engine_name()  # The working folder, or PYTHONPATH, may hold another `engine`.
    from engine.cli.main import main as command_line

    return command_line()


if __name__ == "__main__":
    sys.exit(main())
