"""Finding prices that prove a high bound. Nothing here bears on whether it is valid."""
