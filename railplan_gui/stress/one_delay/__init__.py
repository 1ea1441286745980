"""One late train, and how its delay spreads, drawn on the train graph."""
