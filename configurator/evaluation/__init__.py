"""A design's quantities and checks."""
