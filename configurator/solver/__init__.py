"""The search for a design. The only package that imports ortools."""
