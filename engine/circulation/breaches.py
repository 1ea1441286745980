"""The penalty for breaking each rule, where some must be broken. The cheapest is broken first."""

# These are cheapest, so that a shortage shows as such and not as a turn that is too quick.
EXTRA_UNIT = 1
EXTRA_RUN = 1  # Beyond the train-km limit.
EXTRA_PLACE = 2
# A stop of the wrong length between two trips is likelier than two trains at one platform.
BAD_JOIN = 3
CLASH = 4  # Two trains too close on a section, platform, turning track or depot road.
NO_MARGIN = 4  # A turn without its margin.
QUICK_TURN = 4  # A turn below the least time, on top of NO_MARGIN.
UNEVEN_STOCK = 10  # A depot ends the day with more or fewer units than it began with.
# A duty that starts or ends where there is no depot. It is multiplied by the number of trips,
# so that it outweighs a fault at every turn.
NO_DEPOT = 20
