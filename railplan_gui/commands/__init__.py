"""What the menus and the toolbar do: one object for each menu."""
