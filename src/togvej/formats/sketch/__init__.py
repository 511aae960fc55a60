"""Sketches: networks written as lines and stations, and expanded into ordinary layouts."""
