"""Where some rule must be broken, how much each weighs. The lightest is blamed first."""

# Too few units or places is the cause, where a forced turn would only hide it.
EXTRA_UNIT = 1
EXTRA_RUN = 1  # Beyond the train-km limit.
EXTRA_PLACE = 2
# A bad stop is nearer to the truth than two trains at one platform.
BAD_JOIN = 3
CLASH = 4  # Two trains too close on a section, platform, turning track or depot road.
NO_MARGIN = 4
QUICK_TURN = 4  # On top of NO_MARGIN.
UNEVEN_STOCK = 10
# For each trip of the day: a train from nowhere is worse than a fault at every turn.
NO_DEPOT = 20
