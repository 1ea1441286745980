"""How the window looks and words things: controls, icons, theme and language."""
