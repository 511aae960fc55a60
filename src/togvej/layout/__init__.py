"""The track graph, positions on it, and what is derived from it: sections, routes, overlaps and flank protection."""
