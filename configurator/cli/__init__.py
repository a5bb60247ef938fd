"""The driveline command."""
