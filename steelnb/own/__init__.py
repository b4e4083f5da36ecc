"""A user's own checks, equations and provisions, which behave as the package's do."""
