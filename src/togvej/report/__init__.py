"""Reports: what came of a run, in words and diagrams."""
