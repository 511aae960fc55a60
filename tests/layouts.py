"""Layouts that several tests share. The line speed is 72 km/h, which is 20 m/s."""

from railway import layout


def line(**more):
    """A at 100-300, B at 2100-2300 and C at 4100-4300, with a marker 100 m after each."""
    return layout(
        {"W": more.pop("track", 5000)},
        markers=more.pop("markers", ["A1 W+400 up", "B1 W+2400 up", "C1 W+4400 up"]),
        platforms=["A W+100 W+300", "B W+2100 W+2300", "C W+4100 W+4300"],
        **more,
    )


def fork(**more):
    """From A and B on W, over P1 to C (normal) or D (reverse, 36 km/h). Marked for both directions."""
    return layout(
        {"W": 3000, "N": 2000, "S": 2000},
        points=["P1 W.end N.start S.start 36"],
        markers=[
            *("A1 W+400 up", "A3 W+1400 up", "B1 W+2400 up", "B3 W+2800 up", "C1 N+1000 up", "D1 S+1000 up"),
            *("C2 N+100 down", "D2 S+100 down", "B2 W+2000 down"),
        ],
        platforms=[
            "A W+100 W+300",
            "B W+2100 W+2300",
            "C N+1600 N+1800",
            "D S+1600 S+1800",
            *more.pop("platforms", ()),
        ],
        **more,
    )


def passing_loop(length=400):
    """A single line from A to B, with a loop half way. The main road is M and the loop is L."""
    return layout(
        {"W": 3000, "M": length, "L": length, "E": 3000},
        points=["PW W.end M.start L.start 36", "PE E.start M.end L.end 36"],
        markers=[
            *("A1 W+400 up", "W1 W+2900 up", "W2 W+1000 down", "B2 E+2600 down", "E2 E+100 down", "E1 E+2000 up"),
            *(f"{road}1 {road}+{length - 25} up" for road in "ML"),
            *(f"{road}2 {road}+25 down" for road in "ML"),
        ],
        platforms=["A W+100 W+300", "B E+2700 E+2900"],
    )


def crossover(**more):
    """Double track, U for up and D for down, with a 50 m crossover X from D2 to U1. Station B is on U2 and D2."""
    return layout(
        {"U1": 2000, "U2": 1000, "D1": 2050, "D2": 950, "X": 50},
        points=["PU U2.start U1.end X.end 36", "PD D1.end D2.start X.start 36"],
        markers=["U1a U1+400 up", "U1b U1+1900 up", "U2b U2+100 down", "D2b D2+50 down", "D1b D1+400 down"],
        platforms=["A U1+100 U1+300", "B U2+300 U2+500", "Z D1+100 D1+300", "Y D2+600 D2+800"],
        **more,
    )


def crossing(key="diamonds", **fields):
    """Two lines that cross: AW to AE and BW to BE, each with a station at either end."""
    return layout(
        dict.fromkeys(("AW", "AE", "BW", "BE"), 1000),
        markers=["A1 AW+900 up", "B1 BW+900 up", "A3 AE+500 up", "B3 BE+500 up"],
        platforms=["A AW+100 AW+300", "B BW+100 BW+300", "C AE+700 AE+900", "D BE+700 BE+900"],
        **{key: [{"id": "X", "a": ["AW.end", "AE.start"], "b": ["BW.end", "BE.start"], **fields}]},
    )
