"""Seeded traffic, mishaps and nonsense on the small light railway."""

import random

import generate
import pytest
from railway import Run, act, call, fault, scenario

from togvej.formats.bundled import find
from togvej.formats.layout_file import read_layout
from togvej.rulebooks.tsf import TSF

SEEDS = generate.seeds(30)
LAYOUT = read_layout(find("layout", "tram-line"))[0]
STOPS = ["HE", "MO", "KR", "PO", "TO", "HA", "SK", "ST"]
STOCK = {"unit": {"length": 39.2, "max_speed": 100, "acceleration": 1.0, "braking": 1.0}}
POINTS = ["HE-P1", "KR-P1", "KR-P2", "GAD-P1", "TO-P1", "SK-P1", "SK-P2"]
_TRAIN_FAULTS = [
    "onboard",
    "traction",
    "passenger_alarm",
    "radio",
    "horn",
    "bell",
    "headlight",
    "dead_man",
    "pantograph",
    "display",
    "impact",
]


def traffic(rng, *events, **more):
    trains = []
    for number in range(1, rng.randint(2, 5) + 1):
        first, *between, last = STOPS[:: rng.choice([1, -1])]
        calls = [
            call(first, 60 + rng.randrange(900)),
            *(call(s, dwell=20) for s in between if rng.random() < 0.8),
            call(last),
        ]
        trains.append({"number": str(number), "stock": "unit", "leaves": True, "calls": calls})
    return scenario(*trains, stock=STOCK, minutes=420, events=list(events), **more) | {"layout": "tram-line"}


def somewhere(rng):
    track = rng.choice([track for track in LAYOUT.tracks.values() if track.length > 500])
    return f"{track.id}+{rng.randrange(int(track.length))}"


def mishap(rng):
    time, number, at = rng.randrange(1200), rng.choice("12"), somewhere(rng)
    road, station = rng.choice(list(LAYOUT.roads)), rng.choice(["HE", "KR", "TO", "SK", "ST"])
    return rng.choice(
        [
            *(fault(time, name, train=number) for name in _TRAIN_FAULTS),
            fault(time, "traction", train=number, outcome="immobile"),
            *(fault(time, "signal", marker=rng.choice(list(LAYOUT.markers))) for _ in range(3)),
            *(fault(time, "road", road=road, shown=shown) for shown in (False, True)),
            *(fault(time, "axle_counter", at=at, stays=stays) for stays in (False, True)),
            *(fault(time, "points_detection", points=rng.choice(POINTS), jammed=jammed) for jammed in (False, True)),
            fault(time, "remote_control", station=station),
            fault(time, "track_defect", at=at, speed=60),
            fault(time, "overhead_line", at=at),
            fault(time, "centre_alarm", lasts=300),
            fault(time, "poor_visibility", lasts=600),
            act(time, "request_protection", by="staff", at=at),
            act(time, "request_suspension", by="technician", station=station),
            act(time, "request_local_working", by="local_signaller", station=station),
            act(time, "announce_road_work", by="work_supervisor", road=road),
            act(time, "report_incident", by="staff", at=at, what="obstacle"),
        ]
    )


@pytest.mark.parametrize("seed", SEEDS[:15])
def test_trams_cross_on_the_single_line_without_deadlock_or_a_word(seed):
    done = Run({}, traffic(random.Random(seed)))
    assert (done.clean, done.data["acts"], done.interventions) == (True, [], [])


@pytest.mark.parametrize("seed", [*SEEDS, 161, 206, 278, 326, 333, 371])
def test_with_nobody_playing_every_mishap_is_got_over_by_the_book(seed):
    rng = random.Random(seed)
    done = Run({}, traffic(rng, *(mishap(rng) for _ in range(rng.randint(1, 2)))))
    assert (done.hazards, done.stuck, done.omissions, done.data["breaches"]) == ([], {}, [], [])


@pytest.mark.parametrize("seed", [*SEEDS[:10], 51, 84, 162, 169])
def test_any_act_at_any_time_has_an_outcome(seed):
    rng = random.Random(seed)
    pools = {
        **dict.fromkeys(("train", "assistant", "seen_by"), ("1", "2")),
        **dict.fromkeys(("points", "trail"), POINTS[:3]),
        **dict.fromkeys(("to", "from", "marker"), tuple(LAYOUT.markers)),
        "at": [somewhere(rng) for _ in range(2)],
        "road": list(LAYOUT.roads),
        "station": STOPS,
        "section": ["HED-E140/80", "GAD-U5000/20"],
        "speed": [10, 25, 60],
        "lasts": [30, 600],
        "person": ["Anna", "Bo"],
        "clause": sorted(TSF.enforced),
    }
    events = generate.any_events(rng, pools, TSF, 60)
    plan = traffic(rng, *events, mode="exam", play=[[], ["signaller"], ["driver"]][seed % 3]) | {"end": "8:00"}
    assert len(Run({}, plan).outcomes) == sum("do" in event for event in events)
