"""Why a scenario has no plan, and what to change."""
