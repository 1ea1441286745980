"""The largest input that Railplan takes. Anything larger is refused before work starts."""

MAX_STATIONS = 200
MAX_PERIODS = 500
MAX_FIRST_LAST_ROWS = 1000
MAX_BANDS = 200
MAX_CYCLE = 12  # Routes that repeat in one band.
MAX_DEMAND_ROWS = 2_000_000
MAX_TRIPS = 10_000
LONGEST_TRAIN_NUMBER = 40  # Characters, of one that is typed.
LONGEST_PREFIX = 12
LATEST_TIME = 48 * 3600
# Station pairs × distinct times in the demand: the passenger model keeps 8 bytes for each.
MAX_DEMAND_CELLS = 20_000_000
