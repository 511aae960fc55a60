"""How far off a lookout must be able to see a tram. Speeds are in km/h, as the table has them."""

from togvej.operations.safety import SightingTable

TABLE = SightingTable(
    ("TSF 22.5.3",),
    {25: 110, 30: 130, 40: 170, 50: 210, 60: 250, 70: 300, 75: 320, 80: 340, 90: 380, 100: 420},
    reaction=10,
    clearing=5,
    clearing_clause="TSF 22.5.2",
)

sighting_distance = TABLE.look_up
