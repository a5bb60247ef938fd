"""Binding rules, conflicts, repairs, options and comparisons."""
