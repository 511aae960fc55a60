"""How far off a lookout must be able to see a train. Speeds are in km/h, as the table has them."""

from togvej.operations.safety import SightingTable

TABLE = SightingTable(
    ("ORS STW.58", "ORS STW.242"),
    {
        25: 110,
        40: 170,
        50: 210,
        60: 250,
        70: 300,
        80: 340,
        90: 380,
        100: 420,
        120: 500,
        140: 590,
        160: 670,
        180: 750,
        200: 840,
        220: 920,
        240: 1000,
        250: 1050,
    },
    reaction=10,
    clearing=5,
    clearing_clause="ORS STW.56",
)

sighting_distance = TABLE.look_up
