"""Rolling stock, what it is timetabled to do, and how it moves."""
