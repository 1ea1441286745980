"""Train numbers: giving them by a scheme, typing them, and keeping them when a plan is replaced."""
