"""Bring the translations up to date with the source, and compile them.

python packaging/translate.py

Translate what it lists as unfinished with Qt Linguist (pyside6-linguist), and run it again.
"""

import ast
import json
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from railplan_gui.appearance.language import CATALOGUES, CONTEXT

ROOT = Path(__file__).resolve().parent.parent


def source_texts() -> list[str]:
    """Every literal that is passed to `tr` or `phrase`, file by file."""
    paths = sorted(
        path for top in ("engine", "railplan_gui") for path in (ROOT / top).rglob("*.py")
    )
    texts = []
    for path in paths:
        tree = ast.parse(path.read_text(encoding="utf-8"))
        literals = [
            call.args[0]
            for call in ast.walk(tree)
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("tr", "phrase")
        ]
        literals.sort(key=lambda node: (node.lineno, node.col_offset))
        texts += [str(node.value) for node in literals if isinstance(node, ast.Constant)]
    return list(dict.fromkeys(texts))


def run_tool(name: str, *arguments: str | Path) -> None:
    tool = Path(sysconfig.get_path("scripts"), f"pyside6-{name}")
    subprocess.run([tool, *arguments], check=True)


def main() -> None:
    # lupdate files a text under its Qt class, and the engine has none. So it reads a list instead.
    lines = (
        f'QT_TRANSLATE_NOOP("{CONTEXT}", {json.dumps(text, ensure_ascii=False)});\n'
        for text in source_texts()
    )
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder, "texts.cpp")
        listing.write_text("".join(lines), encoding="utf-8")
        for catalogue in CATALOGUES.glob("*.ts"):
            run_tool("lupdate", listing, "-locations", "none", "-no-obsolete", "-ts", catalogue)
            run_tool("lrelease", catalogue)


if __name__ == "__main__":
    main()
