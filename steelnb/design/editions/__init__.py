"""One calculation compared across editions."""
