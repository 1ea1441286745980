"""The Settings page: rules, costs and the optimiser's options."""
