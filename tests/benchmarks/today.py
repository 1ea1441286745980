"""Units and conflicts of a feed's routes, before and after the empty runs are added.

python -m tests.benchmarks.today FEED YYYY-MM-DD ROUTE [ROUTE+ROUTE ...]
"""

import datetime as dt
import sys
import time

from engine.conflicts.causes import causes_of
from engine.evaluation import evaluate
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from engine.formats.inference.completion import completed


def main(feed, date, *routes):
    print("| route | trips | units before | units | empty runs | km | conflicts | causes | CPU s |")
    for route in routes:
        line = read_line(Feed(feed), route.split("+"), dt.date.fromisoformat(date))
        before, started = evaluate(line.scenario, line.timetable).figures, time.process_time()
        plan = evaluate(*completed(*line, None, is_new_line=True)[:2])
        after, seconds = plan.figures, time.process_time() - started
        print(
            f"| {route} | {before.trips} | {before.units} | {after.units} | {after.empty_trips} | "
            f"{after.empty_km:.0f} | {len(plan.conflicts)} | {len(causes_of(plan.conflicts))} | "
            f"{seconds:.1f} |"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
