"""Running under lineside signals and ATP, and on sight in the street."""
