"""Units, file readers and the request model."""
