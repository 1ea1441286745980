"""A stress test's result as text and as JSON."""

import json
import textwrap
from dataclasses import asdict
from typing import TYPE_CHECKING

from engine.cli.console import tell
from engine.cli.reports.table import print_table
from engine.model.clock import format_clock, format_duration
from engine.stress.result import DayFigures, StressResult
from engine.stress.wording import (
    STRESS_FIGURES,
    basis_of,
    conflict_note,
    knock_on_summary,
    spread_of,
    steps_of,
)

if TYPE_CHECKING:
    from engine.evaluation import Evaluation
    from engine.stress.knock_on import KnockOn

_STEPS_SPELLED_OUT, _TURNS_SPELLED_OUT = 40, 5
_LINE_WIDTH = 100
_PERCENTILES = {"best": 0, "median": 50, "one_in_ten": 90, "worst": 100}


def print_stress_json(plan: "Evaluation", result: StressResult, knock_on: "KnockOn | None") -> None:
    report: dict[str, object] = {
        **result.mean._asdict(),
        "days": len(result.days),
        "stopped": result.stopped,
        "assumptions": result.options and asdict(result.options),
        "plan_conflicts": plan.conflict_counts,
        "as_planned": result.planned._asdict(),
        "spread": {name: result.percentile(p)._asdict() for name, p in _PERCENTILES.items()},
        "by_demand": {name: day._asdict() for name, day in result.by_observed_day.items()},
        "fragile_turns": [
            {**turn._asdict(), "passed_on_s": passed_on_s, "late_share": late_share}
            for turn, passed_on_s, late_share in result.fragile_turns
        ],
        "knock_on": knock_on and _described(knock_on),
    }
    if note := conflict_note(result.planned):
        tell(note)
    print(json.dumps(report, indent=1))


def print_stress(result: StressResult, knock_on: "KnockOn | None") -> None:
    stopped = "It was stopped early. " if result.stopped else ""
    print(textwrap.fill(stopped + basis_of(result), _LINE_WIDTH))
    if note := conflict_note(result.planned):
        print(textwrap.fill(note, _LINE_WIDTH))
    _print_figures(spread_of(result))
    if len(by_day := result.by_observed_day) > 1:
        _print_figures(by_day)
    if knock_on:
        _print_knock_on(knock_on)
    elif result.fragile_turns:
        print("\nMost fragile turns")
        for turn, passed_on_s, late_share in result.fragile_turns[:_TURNS_SPELLED_OUT]:
            print(
                f"  {format_clock(turn.arrival, seconds=True)}  {turn.arriving} to {turn.leaving} "
                f"at {turn.station}: {turn.spare_s} s to spare; passes on {passed_on_s:.0f} s on "
                f"average, and a minute or more on {late_share:.0%} of days"
            )


def _print_figures(columns: dict[str, DayFigures]) -> None:
    rows = [
        [figure.label, *(figure.text(getattr(day, key)) for day in columns.values())]
        for key, figure in STRESS_FIGURES.items()
    ]
    print()
    print_table([["", *columns], *rows])


def _print_knock_on(knock_on: "KnockOn") -> None:
    print("", *knock_on_summary(knock_on), sep="\n")
    steps = steps_of(knock_on)
    for at, sentence, worst_s in steps[:_STEPS_SPELLED_OUT]:
        late = f" Up to {format_duration(worst_s)} late." if worst_s else ""
        print(f"  {format_clock(at.time, seconds=True)}  {sentence}{late}")
    if (more := len(steps) - _STEPS_SPELLED_OUT) > 0:
        print(f"  ... and {more:,} more; --json lists them all.")


def _described(knock_on: "KnockOn") -> dict[str, object]:
    trips, names = knock_on.plan.timetable.trips, knock_on.plan.scenario.names
    return {
        "recovers_at": knock_on.span[1] if knock_on.recovers else None,
        "extra_wait_min": knock_on.extra_wait_min,
        "extra_ride_min": knock_on.extra_ride_min,
        "handovers": [
            {
                "from": trips[giver.row].name if giver.row != taker.row else None,
                "to": trips[taker.row].name,
                "rule": rule,
                "station": names[taker.station],
                "time": taker.time,
                "worst_delay_s": worst_s,
            }
            for rule, giver, taker, worst_s in knock_on.handovers
        ],
        "absorbed": [
            {**turn._asdict(), "late_in_s": late_in_s, "late_out_s": late_out_s}
            for turn, _, late_in_s, late_out_s in knock_on.absorbed
        ],
    }
