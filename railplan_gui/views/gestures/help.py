"""What the mouse and the keys do in the graph, the Gantt and the turnaround view."""

from engine.text import phrase

GESTURES = [
    (phrase("Point at a train"), phrase("Show its unit, times and load")),
    (phrase("Click a train"), phrase("Select it and highlight its duty")),
    (phrase("Ctrl+click"), phrase("Add a train to the selection, or take it out")),
    (phrase("Shift+drag"), phrase("Select every train in a box; with Ctrl too, add them")),
    (phrase("Drag a train"), phrase("Move the selected trips earlier or later")),
    (phrase("Ctrl+drag a train"), phrase("Move the rest of the duty too")),
    (phrase("Zoom in on the selected train"), phrase("Show its handles")),
    (phrase("Drag a handle"), phrase("Move one arrival (hollow) or departure (filled)")),
    (phrase("Shift+drag a handle"), phrase("Move the later stops too")),
    (phrase("Ctrl+drag a handle"), phrase("Move the rest of the duty too")),
    (phrase("Click a round mark of the selected train"), phrase("Make it call there, or pass")),
    (phrase("Space"), phrase("Call or pass at the handle last clicked, or choose the station")),
    (
        phrase("Left or Right arrow"),
        phrase("Move the selection, or the handle last clicked, by one step"),
    ),
    (phrase("Up or Down arrow"), phrase("Select the trip before or after")),
    (phrase("Ctrl+A"), phrase("Select every trip")),
    (phrase("Esc"), phrase("Cancel the drag, or clear the selection")),
    (phrase("Drag empty space, or with the right button"), phrase("Pan")),
    (phrase("Wheel, + or −"), phrase("Zoom time")),
    (phrase("Ctrl+wheel"), phrase("Zoom distance, or the rows")),
    (phrase("Shift+wheel"), phrase("Scroll up and down")),
    (phrase("Home"), phrase("Show the whole day")),
    (phrase("Double-click empty space in the graph"), phrase("Add a trip there")),
    (phrase("Right-click"), phrase("Add, duplicate, delete or pin trips, or run them empty")),
    (phrase("Right-click a train in the graph, or L"), phrase("See what a delay there would do")),
    (phrase("Drag a trip to another row of the Gantt"), phrase("Give it to that unit")),
    (phrase("Shift+drag it to another row"), phrase("Exchange the rest of the two units' day")),
    (
        phrase("Drag a trip's knob in the Gantt to another trip"),
        phrase("Its train turns or runs on into that trip"),
    ),
]
