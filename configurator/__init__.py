"""From an application to the cheapest or lightest valid cardan driveline."""
