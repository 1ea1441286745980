"""Having a PDF drawn."""

import pkgutil
from pathlib import Path
from typing import Literal

from engine.cli.console import tell

# Qt draws the PDF, with the system's fonts for every script. The engine itself imports no Qt, so
# this is loaded by name, and only when a PDF is asked for.
_WRITERS = "railplan_gui.exporting.pdf.screenless"


def write_pdf(kind: Literal["report", "printout"], content: object, path: Path) -> None:
    for note in pkgutil.resolve_name(f"{_WRITERS}:write_{kind}")(content, path):
        tell(note)
