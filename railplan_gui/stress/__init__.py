"""The stress test: one delay on the train graph, and the page of many days."""
