"""The rule language: expressions, packs and the quantity graph."""
