"""The changes that the annealer tries. Each edits a draft and leaves the pricing to others."""
