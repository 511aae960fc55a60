"""How much a reader takes: far more than a real railway needs. docs/reference/commands.md lists these."""

MB = 2**20

MAX_BYTES = 64 * MB
"""Of a YAML or JSON file, and of a table, also when it is unpacked."""
MAX_DEPTH = 40
MAX_VALUES = 5_000_000
"""This and the depth are counted with every alias written out."""
MAX_TEXT = 100_000
"""Characters in one value, or in one line of a feed."""
MAX_FIGURE = 1e9
"""Of a quantity that has no bound of its own."""
MAX_FAULTS = 100
"""No more are told, and a YAML or JSON file with more is read no further."""

MAX_ENTRIES = 200_000
"""In any one list or table: tracks, markers, events, rows."""
MAX_CELLS = 100 * MAX_ENTRIES
"""Of a table saved as text, in the rows that are not empty."""
MAX_VEHICLES, MAX_ALIKE = 10_000, 500
"""In a brake table with its counts written out, and in one of its rows."""
MAX_ON_A_TRACK = 2000
"""Markers and platforms. Each is compared with the others."""
MAX_RULES = 1000
"""Local rules. Each is compared with every other."""
MAX_SKETCHED = 1000
"""Lines in a sketch, and stations on a line. Each becomes many tracks."""
MAX_KM, MAX_LINE_KM = 10_000, 1000
"""A kilometre in a sketch, either side of zero, and the length of one of its lines, which gets markers all along."""
MAX_TRAINS = 200_000
MAX_CALLS = 5_000_000
"""Both with their repeats."""
MAX_REPEATS = 100_000
MAX_HOURS = 24 * 14
MAX_RUNS = 1_000_000
"""Of a campaign."""

MAX_JOURNAL = 1024 * MB
"""Unpacked."""

MAX_IN_MEMORY = 4 * MAX_BYTES
"""Of RailJSON and railML, which are read whole. OpenStreetMap is streamed."""
MAX_EXPANSION = 40
"""Map data packs to about a fifteenth. A file that grows past both this and `MAX_BYTES` is taken for a bomb."""
MAX_ELEMENTS = 1_000_000
"""Of railML."""
MAX_OSM_OBJECTS = 500_000
MAX_OSM_NODES = 3_000_000
"""Along the ways that are kept."""

MAX_UNPACKED = 1024 * MB
"""For every member of a feed but stop_times.txt, since what the others hold stays in memory."""
MAX_RATIO, ALWAYS_UNPACKED = 100, 16 * MB
"""Nor may those, once they are large, unpack to many times their size. A real table shrinks 5 to 30 times."""
MAX_ROW = 10 * MAX_TEXT
"""Characters in a line of a table, or in a row of a feed, which may run over several lines."""
