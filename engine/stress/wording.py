"""A stress test's result in words, for the window, the command line and the report alike."""

from typing import TYPE_CHECKING

from engine.model.clock import format_clock, format_duration
from engine.model.stress import StressOptions
from engine.stress.result import DayFigures, StressResult
from engine.text import phrase, tr
from engine.wording.figures import Figure, fine_share, minutes, tenths
from engine.wording.shares import percent

if TYPE_CHECKING:
    from engine.evaluation import Evaluation
    from engine.stress.knock_on import Absorbed, Handover, KnockOn, RunEvent


STRESS_FIGURES = {
    "punctuality_percent": Figure(
        phrase("Punctuality"),
        phrase("The share of passenger trips that reach their last station on time."),
        1,
        fine_share,
    ),
    "late_trips": Figure(
        phrase("Late trips"),
        phrase("The trips that reach their last station a minute or more late."),
        text=tenths,
    ),
    "delay_min": Figure(
        phrase("Delay (min)"),
        phrase("The lateness of all trips at their last stations, added up."),
        text=tenths,
    ),
    "worst_delay_min": Figure(
        phrase("Longest delay"),
        phrase("The most that any train is late at any station, in minutes and seconds."),
        text=minutes,
    ),
    "extra_wait_min": Figure(
        phrase("Extra waiting (min)"),
        phrase(
            "How much longer than planned all passengers together wait, for late or full trains."
        ),
    ),
    "extra_mean_wait_s": Figure(
        phrase("Extra wait each (s)"),
        phrase("How much longer than planned the average passenger waits."),
        text=tenths,
    ),
    "left_behind": Figure(
        phrase("Left behind"), phrase("How often a passenger finds the train full.")
    ),
    "stranded": Figure(phrase("Stranded"), phrase("Passengers whom no train takes.")),
}

_HANDOVERS = {
    "given": phrase("{taker} is held at {station}."),
    "dwell": phrase("{taker} finds more passengers at {station}, and stands longer."),
    "min_headway": phrase("{taker} keeps its distance behind {giver} at {station}."),
    "platform": phrase("{taker} waits for {giver} to clear the platform at {station}."),
    "turnaround": phrase("{taker} waits at {station} for its train, {giver}, to turn."),
    "run_on": phrase("{taker} goes on from {station} with the late train of {giver}."),
    "turn_tracks": phrase("{taker} waits for {giver} to free a track at {station}."),
    "circulation": phrase(
        "{taker} waits at {station} for its unit, late into the depot as {giver}."
    ),
    "depot_headway": phrase("{taker} waits behind {giver} at the depot at {station}."),
}


def spread_of(result: StressResult) -> dict[str, DayFigures]:
    """The columns of a table of `STRESS_FIGURES`, by title."""
    columns = {tr("No delays"): result.planned}
    if len(result.days) == 1:
        return columns | {tr("With delays"): result.mean}
    return columns | {
        tr("Mean"): result.mean,
        tr("Best"): result.percentile(0),
        tr("Median"): result.percentile(50),
        tr("1 day in 10"): result.percentile(90),
        tr("Worst"): result.percentile(100),
    }


def headline(result: StressResult) -> str:
    text = tr(
        "Days run: {count:,}. On average {mean} of trips are on time, and on 1 day in 10 at most "
        "{bad}. Each passenger waits {wait:,.0f} s longer than planned.",
        count=len(result.days),
        mean=fine_share(result.mean.punctuality_percent),
        bad=fine_share(result.percentile(90).punctuality_percent),
        wait=max(0, result.mean.extra_mean_wait_s),
    )
    return f"{tr('It was stopped early.')} {text}" if result.stopped else text


def basis_of(result: StressResult) -> str:
    """What the days were, and which of that is assumed."""
    options, count = result.options, len(result.days)
    observed = tr("The demand is that of the observed days: {count}.", count=len(result.observed))
    if options is None:
        return tr("Nothing is random.") + (f" {observed}" if result.observed else "")
    days = tr("Random days: {count:,}, with seed {seed}.", count=count, seed=options.seed)
    rates = tr(
        "Stops that overrun: {share}, by {overrun:g} s on average. Incidents a day: {incidents:g}, "
        "of {length} on average.",
        share=percent(options.dwell_delay_share),
        overrun=options.dwell_delay_s,
        incidents=options.incidents_per_day,
        length=tr("{seconds:,.12g} s", seconds=options.incident_s),
    )
    varied = tr(
        "Demand varies by {day} from day to day, and by {station} between stations.",
        day=percent(options.day_spread),
        station=percent(options.station_spread),
    )
    on_time = tr("A trip is late from {seconds} s.", seconds=options.on_time_s)
    parts = [days, rates, observed if result.observed else varied, on_time]
    if has_default_rates(options):
        parts.append(tr("These rates are Railplan's assumptions, and not measured on your line."))
    return " ".join(parts)


def has_default_rates(options: StressOptions) -> bool:
    rates = ("dwell_delay_share", "dwell_delay_s", "incidents_per_day", "incident_s")
    return all(getattr(options, name) == getattr(StressOptions, name) for name in rates)


def conflict_note(planned: DayFigures, *, counted: bool = True) -> str:
    """Empty if the plan runs on time when nothing disturbs it."""
    if not planned.worst_delay_min:
        return ""
    text = tr(
        "The plan has conflicts, so it runs late even on a day without delays: trains by up to "
        "{longest}, and by {total:,.1f} min in all at their last stations.",
        longest=minutes(planned.worst_delay_min),
        total=planned.delay_min,
    )
    if counted:
        return f"{text} {tr('That counts as delay here, so Repair the plan first.')}"
    return f"{text} {tr('Only what this delay adds is shown.')}"


def knock_on_summary(knock_on: "KnockOn") -> list[str]:
    """When the line recovers, the trips' lateness, and the passengers' extra minutes.

    What the plan's own conflicts cause is left out.
    """
    (start, end), figures, usual = knock_on.span, knock_on.figures, knock_on.planned
    if not knock_on.delayed.any():
        return [tr("No train runs any later for it.")]
    recovery = (
        phrase("The line recovers at {time}, after {minutes:,.0f} min.")
        if knock_on.recovers
        else phrase("The line does not recover: trains are late until the last ends, at {time}.")
    )
    return [
        tr(recovery, time=format_clock(-(-end // 60) * 60), minutes=(end - start) / 60),
        tr(
            "Trips delayed: {delayed:,}. A minute or more late at their last stations: {late:,}. "
            "Delay there in all: {total:,.1f} min.",
            delayed=int(knock_on.delayed.sum()),
            late=figures.late_trips - usual.late_trips,
            total=figures.delay_min - usual.delay_min,
        ),
        tr(
            "Passengers' extra minutes: {total:,} ({wait:,} waiting, {ride:,} riding).",
            total=round(knock_on.extra_wait_min) + round(knock_on.extra_ride_min),
            wait=round(knock_on.extra_wait_min),
            ride=round(knock_on.extra_ride_min),
        ),
    ]


def steps_of(knock_on: "KnockOn") -> list[tuple["RunEvent", str, int]]:
    """In order of time: where, what happens, and the most that a trip which is held up is late."""
    steps = [
        (one.taker, handover_sentence(one, knock_on.plan), one.worst_s)
        for one in knock_on.handovers
    ]
    steps += [(one.arrival, absorbed_sentence(one), 0) for one in knock_on.absorbed]
    return sorted(steps, key=lambda step: step[0].time)


def handover_sentence(handover: "Handover", plan: "Evaluation") -> str:
    timetable, names = plan.timetable, plan.scenario.names
    giver, taker = (timetable.trips[end.row].name for end in (handover.giver, handover.taker))
    station = names[handover.taker.station]
    return tr(_HANDOVERS[handover.rule], giver=giver, taker=taker, station=station)


def absorbed_sentence(absorbed: "Absorbed") -> str:
    turn = absorbed.turn
    return tr(
        phrase("The turn at {station} absorbs {part} of {late}: {leaving} leaves {rest} late.")
        if absorbed.late_out_s > 0
        else phrase("The turn at {station} absorbs all {late}: {leaving} leaves on time."),
        station=turn.station,
        leaving=turn.leaving,
        late=format_duration(absorbed.late_in_s),
        part=format_duration(absorbed.late_in_s - absorbed.late_out_s),
        rest=format_duration(absorbed.late_out_s),
    )
