"""The soak: many shifts on every bundled layout, with random faults and nobody playing."""
