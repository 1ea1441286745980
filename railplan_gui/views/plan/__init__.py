"""What the views and charts of a plan share: where its trips lie, and how they are painted."""
