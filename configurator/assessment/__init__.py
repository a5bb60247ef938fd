"""From one complete driveline to its checks, figures, parts list and assumptions. Needs no solver."""
