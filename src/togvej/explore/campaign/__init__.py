"""Many seeded runs with random faults, over variants that are compared on the same seeds."""
