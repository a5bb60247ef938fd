"""Parts, their sources and their prices."""
