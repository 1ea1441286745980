"""The train graph, the Gantt and the conflict views, and the plotting base of every chart."""
