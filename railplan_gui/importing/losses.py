"""What the open scenario loses by an import, said before it is made."""

from collections.abc import Iterator

from engine.model.project import Case
from engine.text import phrase, tr
from railplan_gui.importing.attempt import TIMETABLE_KINDS, Attempt, is_blank


def loss_of(attempt: Attempt) -> str:
    """The warning, or "" if nothing is lost. A single table replaces only itself."""
    before = attempt.before
    if not attempt.outcome or attempt.mode in ("new", "add") or is_blank(before):
        return ""
    if attempt.kind not in (*TIMETABLE_KINDS, "scenario"):
        return ""
    whole = attempt.kind != "timetable" and attempt.mode == "replace"
    lost = [*_plan(before, attempt.outcome.case), *_tables(before, attempt.outcome.case, whole)]
    text = tr("“{name}” will lose {things}.", name=before.name, things=", ".join(lost))
    return text if lost else ""


def _plan(old: Case, new: Case) -> Iterator[str]:
    if len(old.timetable) and old.timetable != new.timetable:
        yield tr("its timetable ({count:,} trips)", count=len(old.timetable))
    if old.service.bands and old.service != new.service:
        yield tr("its service plan")


def _tables(old: Case, new: Case, whole: bool) -> Iterator[str]:
    if not whole:
        return
    if len(old.scenario.demand) and old.scenario.demand != new.scenario.demand:
        yield tr("its demand ({count:,.0f} journeys)", count=old.scenario.demand.total)
    if old.days and old.days != new.days:
        yield tr("its observed days")
    for table, text in [
        ("stations", phrase("its stations and depots")),
        ("sections", phrase("its sections")),
        ("periods", phrase("its periods")),
        ("first_last", phrase("its first and last trains")),
        ("parameters", phrase("its settings")),
    ]:
        if (was := getattr(old.scenario, table)) and was != getattr(new.scenario, table):
            yield tr(text)
