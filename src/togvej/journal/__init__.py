"""The stored record of an exercise."""
