"""The commands that edit a plan, for menus, buttons and keys."""
