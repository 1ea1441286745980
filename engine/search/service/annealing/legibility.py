"""What a search charges a service plan that would read badly, in shares of one trip's worth."""

BAND_COST = 0.05  # So that no band stays that gains next to nothing.
ODD_BAND_COST = 1.0  # For one with hardly a train, or well off its time.
TWIN_BAND_COST = 0.25  # For one with the cycle of the band before, and nearly its headway.
HEADWAYS_ALIKE = 0.05  # The share by which those two headways may differ.
EXTRA_CHANGE_COST = 3  # For each change of headway too many.
GAP_FILLER_COST = 0.5  # Or trains that no band shows could stand in for a whole band.
