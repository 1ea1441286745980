"""Which line the trips' stopping patterns make, and the way of each trip along it."""
