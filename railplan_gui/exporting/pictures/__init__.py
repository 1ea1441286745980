"""The train graph and the units chart as PDF, SVG or PNG."""
