"""Synthetic GTFS feeds for tests."""

import zipfile

from engine.formats.gtfs.writing.agency import Agency
from engine.model.clock import format_clock

AGENCY = Agency(
    agency_name="Synthetic Metro", agency_url="https://example.org", timezone="Asia/Kolkata"
)

KM_OF_LATITUDE = 111.195


def stop_times(trip, stops, start=6 * 3600, run=120, dwell=30, km=None):
    """Rows for one trip. `km` gives each stop's shape_dist_traveled."""
    rows = []
    for k, stop in enumerate(stops):
        leaves = start + k * (run + dwell)
        times = [format_clock(time, seconds=True) for time in (leaves - dwell * bool(k), leaves)]
        rows.append(f"{trip},{times[0]},{times[1]},{stop},{k + 1},{km[k] if km else ''}")
    return rows


def trips(**patterns):
    """A trip for each pattern of stops, ten minutes apart."""
    starts = range(6 * 3600, 24 * 3600, 600)
    return {n: stop_times(n, p, t) for (n, p), t in zip(patterns.items(), starts, strict=False)}


def feed_tables(trips, /, **changes):
    """A feed whose stations A to H stand a kilometre apart, and whose route R runs on weekdays.

    `trips` gives each trip's rows of stop_times.txt; one whose name starts with D has direction 1.
    `changes` replace whole files, given as lists of lines, or with None remove them.
    """
    tables = {
        "routes": ["route_id,route_short_name,route_long_name,route_type", "R,1,Red,1"],
        "stops": ["stop_id,stop_name,stop_lat,stop_lon"]
        + [f"{s},Station {s},{10 + k / KM_OF_LATITUDE},20" for k, s in enumerate("ABCDEFGH")],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,"
            "start_date,end_date",
            "week,1,1,1,1,1,0,0,20300107,20300120",
        ],
        "trips": ["route_id,service_id,trip_id,direction_id"]
        + [f"R,week,{name},{int(name.startswith('D'))}" for name in trips],
        "stop_times": [
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled",
            *(row for rows in trips.values() for row in rows),
        ],
    }
    return {name: lines for name, lines in (tables | changes).items() if lines is not None}


def write_feed(path, tables, folder="", encoding="utf-8"):
    with zipfile.ZipFile(path, "w") as archive:
        for name, lines in tables.items():
            archive.writestr(f"{folder}{name}.txt", "\r\n".join([*lines, ""]).encode(encoding))
    return path
