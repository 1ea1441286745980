"""The numbers, times and dates that cells hold, as people write them."""
