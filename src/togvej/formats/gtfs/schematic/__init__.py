"""A schematic layout made from a feed's timetable alone: stations, services, hops, lines, demand and then tracks."""
