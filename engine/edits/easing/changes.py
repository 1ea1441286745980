"""What easing did to a scenario's rules, in a line for each setting."""

from collections.abc import Iterator, Sequence

from engine.model.clock import format_clock
from engine.model.fields import fields_of
from engine.model.line import Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from engine.wording.figures import setting_label, setting_number

_MOST_NAMED = 3


def changes_between(old: Scenario, new: Scenario) -> Iterator[str]:
    for name, field in fields_of(Parameters).items():
        was, now = getattr(old.parameters, name), getattr(new.parameters, name)
        if was != now:
            values = f"{setting_number(field, was)} → {setting_number(field, now)}"
            yield tr("{setting}: {change}", setting=setting_label(field), change=values)
    if (old.opens, old.closes) != (new.opens, new.closes):
        days = (_hours(Period(one.opens, one.closes)) for one in (old, new))
        yield tr("{setting}: {change}", setting=tr("Service day"), change=" → ".join(days))
    sections = [f"{s.from_station} – {s.to_station}" for s in old.sections]
    for kind, table, titles, many in [
        (Station, "stations", old.names, phrase("at {count:,} stations")),
        (Section, "sections", sections, phrase("on {count:,} sections")),
        (Period, "periods", [_hours(p) for p in old.periods], phrase("in {count:,} periods")),
    ]:
        yield from _rows_changed(kind, titles, getattr(old, table), getattr(new, table), many)
    if rows := len({*old.first_last} - {*new.first_last}):
        change = tr("in {count:,} rows", count=rows)
        yield tr("{setting}: {change}", setting=tr("First and last trains"), change=change)


def _rows_changed(
    kind: type, titles: Sequence[str], old: Sequence[object], new: Sequence[object], many: str
) -> Iterator[str]:
    for name, field in fields_of(kind).items():
        if field.kind == "clock":
            continue
        rows = zip(titles, old, new, strict=True)
        changed = [
            (t, getattr(b, name)) for t, a, b in rows if getattr(a, name) != getattr(b, name)
        ]
        if len(changed) > _MOST_NAMED:
            change = tr(many, count=len(changed))
        else:
            change = "; ".join(f"{title} → {setting_number(field, v)}" for title, v in changed)
        if changed:
            yield tr("{setting}: {change}", setting=setting_label(field), change=change)


def _hours(period: Period) -> str:
    return f"{format_clock(period.start)}–{format_clock(period.end)}"
