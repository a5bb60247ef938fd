"""What the questions return: frozen data whose JSON is the `--json` output."""
