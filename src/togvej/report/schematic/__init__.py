"""The track diagram as coordinates, for any layout: `strips`, then `lanes`, then `geometry`, then `drawing`."""
