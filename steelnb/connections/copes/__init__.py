"""Coped beam ends (Manual Part 9)."""
