"""What can go wrong, in words that a planner can act on."""

from dataclasses import dataclass

from engine.text import tr

_PROBLEMS_SPELLED_OUT = 25


@dataclass(frozen=True)
class Problem:
    """One fault in the input.

    The model says where by `table`, `row` (from 0) and `column`; a reader adds the `file`, `sheet`
    and `cell` that those came from.
    """

    message: str
    table: str = ""
    row: int | None = None
    column: str = ""
    file: str = ""
    sheet: str = ""
    cell: str = ""

    def __str__(self) -> str:
        place = [
            self.file,
            self.sheet and tr("sheet {name}", name=self.sheet),
            self.cell and tr("cell {name}", name=self.cell),
        ]
        where = ", ".join(part for part in place if part)
        return f"{where}: {self.message}" if where else self.message


class RailplanError(Exception):
    """An error whose text is fit to show as it is."""


class InputError(RailplanError, ValueError):
    """A value or file cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        lines = [str(problem) for problem in self.problems[:_PROBLEMS_SPELLED_OUT]]
        if len(self.problems) > len(lines):
            lines.append(tr("… and {count} more.", count=len(self.problems) - len(lines)))
        super().__init__("\n".join(lines))


class NoPlanError(RailplanError):
    """The scenario is well formed, but no conflict-free timetable was found for it."""
