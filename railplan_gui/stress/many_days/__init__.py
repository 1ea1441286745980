"""The page that runs the plan on many days with random delays."""
