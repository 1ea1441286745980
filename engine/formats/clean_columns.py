"""The column names of the clean tables, in CSV files and in workbooks alike."""

from engine.model.fields import fields_of
from engine.model.line import Period, Station

STATION_COLUMNS = tuple("station" if name == "name" else name for name in fields_of(Station))
PERIOD_COLUMNS = tuple(fields_of(Period))
DEMAND_COLUMNS = ("start", "end", "origin", "destination", "passengers")
PARAMETER_COLUMNS = ("name", "value")
TIMETABLE_COLUMNS = ("trip", "duty", "unit", "station", "arrival", "departure")


def station_values(station: Station) -> list[object]:
    """In the order of the columns. No running time, as after the last station, is left blank."""
    return [
        (getattr(station, name) or None) if name.startswith("run_") else getattr(station, name)
        for name in fields_of(Station)
    ]
