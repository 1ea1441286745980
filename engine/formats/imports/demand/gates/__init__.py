"""Records from fare gates: a row for each journey, or for each tap of a card."""
