"""Checks that are made before the day."""
