"""Small GTFS feeds, written from a map and a list of trips, and untidy ones from a seed."""

import math
import random
import zipfile
from itertools import pairwise

METRES_TO_A_DEGREE = 6_371_000 * math.pi / 180
WEEK = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"


def clock(seconds):
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def tables(places, trips, route_types=None):
    """`places` are km east and north of a spot on the equator, or None. Each trip is `route stop@minute stop ...`.

    Minutes count from 7:00, on the weekdays of June 2026. Trips are numbered from 1.
    """
    stops = "stop_id,stop_name,stop_lat,stop_lon\n"
    for name, place in places.items():
        lat, lon = (
            (place[1] * 1000 / METRES_TO_A_DEGREE, 10 + place[0] * 1000 / METRES_TO_A_DEGREE) if place else ("", "")
        )
        stops += f"{name},{name},{lat},{lon}\n"
    routes, listed, times = (
        {},
        "route_id,service_id,trip_id\n",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n",
    )
    for number, trip in enumerate(trips, 1):
        route, *calls = trip.split()
        routes[route] = (route_types or {}).get(route, 2)
        listed += f"{route},week,{number}\n"
        for sequence, call in enumerate(calls):
            stop, _, minutes = call.partition("@")
            both = [clock(7 * 3600 + round(float(minute) * 60)) if minute else "" for minute in minutes.split("-")]
            times += f"{number},{both[0]},{both[-1]},{stop},{sequence}\n"
    return {
        "stops": stops,
        "routes": "route_id,route_short_name,route_type\n" + "".join(f"{r},{r},{t}\n" for r, t in routes.items()),
        "calendar": WEEK + "week,1,1,1,1,1,0,0,20260601,20260630\n",
        "trips": listed,
        "stop_times": times,
    }


def write_zip(path, files, inside="", encoding="utf-8"):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            if text is not None:
                archive.writestr(f"{inside}{name}.txt", text.encode(encoding))
    return path


def untidy(seed):
    """Routes that wander over a grid, so that they branch, cross, share, loop, turn back and skip stops."""
    dice = random.Random(seed)
    kind, step, minutes = dice.choice([(0, 0.35, 2), (1, 1.0, 2), (2, 4.0, 4), (109, 2.0, 3)])
    size = dice.randint(3, 5)
    places = {
        f"s{x}{y}": None if dice.random() < 0.1 else ((x + dice.random() / 3) * step, (y + dice.random() / 3) * step)
        for x in range(size)
        for y in range(size)
    }
    trips = []
    for route in range(dice.randint(1, 5)):
        way = [(dice.randrange(size), dice.randrange(size))]
        for _ in range(dice.randint(1, 9)):
            x, y = way[-1]
            near = [(x + a, y + b) for a, b in ((0, 1), (1, 0), (0, -1), (-1, 0)) if f"s{x + a}{y + b}" in places]
            way.append(dice.choice([spot for spot in near if spot not in way[-2:] or dice.random() < 0.1]))
        for _ in range(dice.randint(1, 8)):
            start, own = dice.randrange(40), way[:: dice.choice((1, -1))][dice.choice((0, 0, len(way) // 3)) :]
            calls = [(at, spot) for at, spot in enumerate(own) if at in (0, len(own) - 1) or dice.random() < 0.85]
            if all(one[1] != other[1] for one, other in pairwise(calls)):
                trips.append(" ".join([f"r{route}", *(f"s{x}{y}@{start + at * minutes}" for at, (x, y) in calls)]))
    trips.append(f"r0 s00@0 s01@{minutes}")
    return tables(places, trips, {f"r{route}": kind for route in range(5)}), len(trips)
