"""What the keys do in the tables, for the list of shortcuts."""

from engine.text import phrase

TABLE_KEYS = [
    (phrase("Ctrl+arrow"), phrase("Go to the edge of the filled cells")),
    (phrase("Home, End"), phrase("Go to the first or last cell of the row")),
    (phrase("Ctrl+Home, Ctrl+End"), phrase("Go to the first or last cell of the table")),
    (phrase("Page Up, Page Down"), phrase("Go up or down a screen; with Alt, left or right")),
    (phrase("Shift with any of these"), phrase("Extend the selection")),
    (phrase("Ctrl+Space, Shift+Space"), phrase("Select whole columns, or whole rows")),
    (phrase("Ctrl+A"), phrase("Select the whole table")),
    (phrase("Enter, Tab"), phrase("Go down, or right; with Shift, go back")),
    (phrase("F2"), phrase("Edit the cell")),
    (phrase("Esc"), phrase("Keep the cell's old value")),
    (phrase("Ctrl+Enter"), phrase("Put what you have typed into all the selected cells")),
    (phrase("Ctrl+D, Ctrl+R"), phrase("Fill down, or fill right")),
    (phrase("Ctrl+X, Ctrl+C, Ctrl+V"), phrase("Cut, copy or paste cells")),
    (phrase("Delete"), phrase("Clear the cells, or delete whole rows")),
    (phrase("Ctrl+plus, Ctrl+minus"), phrase("Add a row, or delete the selected rows")),
    (phrase("Space"), phrase("Tick or untick a box")),
    (phrase("Alt+Down"), phrase("Open the cell's list")),
]
