"""What is in force at a place on a date, as text and as data."""
