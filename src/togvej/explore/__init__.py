"""Questions put to the rulebooks: the search for hazards, and campaigns of random runs."""
