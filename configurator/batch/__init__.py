"""Many requests at once, and saved results checked again."""
