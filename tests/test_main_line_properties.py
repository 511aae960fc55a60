"""Seeded traffic, mishaps and nonsense at the borders."""

import random

import generate
import pytest
from railway import Run, act, after, call, fault, scenario

from togvej.formats.bundled import find
from togvej.formats.layout_file import read_layout
from togvej.operations.acts import ACTS
from togvej.operations.works import Possession, SpeedRestriction
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds import FAULTS

SEEDS = generate.seeds(30)
NAMES = ["oresund", "oresund", "oresund", "brande", "brabrand"]
LAYOUTS = {name: read_layout(find("layout", name))[0] for name in (*NAMES, "aalborg", "randers")}
ENDS = {
    "oresund": ["Kastrup", "Lernacken"],
    "brande": ["Fasterholt", "Brande", "Thyregod"],
    "brabrand": ["Brabrand", "Aarhus"],
    "aalborg": ["Aalborg", "Havnen"],
    "randers": ["Langå", "Rd001"],
}
_UNIT = {"length": 80, "max_speed": 120, "acceleration": 0.7, "braking": 0.8, "electric": False}
_FREIGHT = {"length": 500, "max_speed": 100, "acceleration": 0.25, "braking": 0.4, "freight": True}
ON_THE_LINK = {
    "electric": _UNIT | {"electric": True},
    "old": _UNIT | {"radio": "gsm_r_unregistered", "lacks": ["written_orders"]},
    "manual": _UNIT | {"radio": "str_manual"},
    "trolley": _UNIT | {"work_vehicle": True},
    "freight": _FREIGHT,
    "petrol": _FREIGHT | {"dangerous_goods": {"un_number": "1203", "rid_class": "3", "wagon": "1"}},
    "blasting": _FREIGHT | {"dangerous_goods": {"un_number": "0082", "rid_class": "1.1", "wagon": "1", "net_kg": 500}},
}


def traffic(rng, name, *events, **more):
    """Odd numbers run toward Denmark."""
    stock, trains = {"unit": _UNIT} | (ON_THE_LINK if name == "oresund" else {}), []
    for index in range(rng.randint(2, 6 if name == "oresund" else 4)):
        down = rng.random() < 0.5 if index > 1 else index == 1
        first, *between, last = ENDS[name][:: -1 if down else 1]
        calls = [call(first, 60 + rng.randrange(1200)), *(call(s, dwell=30) for s in between), call(last)]
        number = str(index + 2 if index < 2 else 10 * index + down)
        extra = {"extra": True} if name == "oresund" and rng.random() < 0.15 else {}
        trains.append({"number": number, "stock": rng.choice(list(stock)), "leaves": True, "calls": calls, **extra})
    plan = scenario(*trains, stock=stock, minutes=200, events=list(events), **more)
    return plan | {"layout": name, "date": "2022-09-01"}


def somewhere(rng, name):
    track = rng.choice([track for track in LAYOUTS[name].tracks.values() if track.length > 1400])
    return f"{track.id}+{rng.randrange(int(track.length))}"


def mishap(rng, name):
    layout, time, number, at = LAYOUTS[name], rng.randrange(1200), rng.choice("23"), somewhere(rng, name)
    anywhere = [
        *(fault(time, kind, train=number) for kind in ("onboard", "traction", "passenger_alarm", "radio")),
        fault(time, "traction", train=number, outcome="immobile"),
        *(fault(time, "signal", marker=rng.choice(list(layout.markers))) for _ in range(3)),
        *(fault(time, "axle_counter", at=at, stays=stays) for stays in (False, True)),
        *(fault(time, "points_detection", points=rng.choice(list(layout.junctions))) for _ in range(2)),
        fault(time, "track_defect", at=at, speed=60),
        act(time, "request_protection", by="staff", at=at),
    ]
    on_the_link = [
        *(fault(time, kind, train=number) for kind in ("rear_brake", "passenger_safety", "no_bulletin", "lights")),
        *(fault(time, "weather", actual=rng.randrange(20, 38), lasts=1500) for _ in range(4)),
        *(act(time, "report_people", by="traffic_centre", zone=zone) for zone in ("tunnel", "Peberholm")),
        act(time, "request_closure", by="coordination_group"),
    ]
    return rng.choice(anywhere + on_the_link * (name == "oresund"))


def planned_work(rng):
    times = {"id": "W1", "start": after(rng.randrange(600)), "end": after(3000)}
    limits = rng.choice([("I-1", "52"), ("I-2", "22"), ("22", "271"), ("141", "142"), ("L112", "L114")])
    track = rng.choice(["T1", "T2", "P1", "P2", "B1", "B2"])
    restriction = {"from": f"{track}+400", "to": f"{track}+900", "speed": 60, "listed": rng.random() < 0.5}
    possession = dict(zip(("from", "to"), limits, strict=True))
    return rng.choice([{"possessions": [times | possession]}, {"restrictions": [times | restriction]}])


def findings(done):
    return done.hazards, done.stuck, done.omissions, done.data["breaches"]


@pytest.mark.parametrize("seed", SEEDS[:20])
def test_trains_of_every_kind_are_handed_over_by_the_book(seed):
    rng, name = random.Random(seed), NAMES[seed % 5]
    works = {"works": planned_work(rng)} if name == "oresund" and seed % 2 else {}
    done = Run({}, traffic(rng, name, **works))
    assert findings(done) == ([], {}, [], []) and done.clean


@pytest.mark.parametrize("seed", SEEDS)
def test_with_nobody_playing_every_mishap_is_got_over_by_the_book(seed):
    rng, name = random.Random(seed), NAMES[seed % 5]
    done = Run({}, traffic(rng, name, *(mishap(rng, name) for _ in range(rng.randint(1, 2)))))
    assert findings(done) == ([], {}, [], [])


@pytest.mark.parametrize("seed", SEEDS[:14])
def test_any_act_at_any_time_has_an_outcome(seed):
    rng, name = random.Random(seed), [*NAMES, "aalborg", "randers"][seed % 7]
    layout = LAYOUTS[name]
    tracks = list(layout.tracks.values())
    works = planned_work(rng) if name == "oresund" else {}
    pools = {
        **dict.fromkeys(("train", "assistant", "seen_by"), ("2", "3")),
        **dict.fromkeys(("points", "trail"), list(layout.junctions)[:3]),
        **dict.fromkeys(("to", "from", "marker"), tuple(layout.markers)),
        "at": [f"{track.id}+{rng.randrange(int(track.length))}" for track in rng.choices(tracks, k=2)],
        "road": list(layout.roads),
        "station": list(layout.stations),
        "section": list(layout.section_by_id)[-3:],
        "zone": sorted({track.zone for track in tracks} - {None}),
        "track": sorted({track.number for track in tracks} - {None}),
        "work": ["W1"] * bool(works) + ["Ar-904"] * (name == "brabrand"),
        "speed": [10, 25, 60],
        "actual": [22, 35],
        "lasts": [30, 600],
        "person": ["Anna", "Bo"],
        "clause": sorted(book_for(layout).enforced),
    }
    events = generate.any_events(rng, pools, book_for(layout), 80, layout.centres)
    kind = Possession if "possessions" in works else SpeedRestriction
    about = ((event, ACTS.get(event.get("do")) or FAULTS[event["fault"]]) for event in events)
    events = [event for event, record in about if "work" not in event or issubclass(kind, record.about)]
    play = [[], list(layout.centres), ["driver"]][seed % 3]
    plan = traffic(rng, name, *events, mode="exam", play=play, works=works) | {"end": "7:45"}
    assert len(Run({}, plan).outcomes) == sum("do" in event for event in events)
