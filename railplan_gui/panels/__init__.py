"""The parts of the main window that frame the editors and views."""
