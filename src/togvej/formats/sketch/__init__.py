"""Sketches: double-track networks written as lines and stations, and expanded into ordinary layouts."""
