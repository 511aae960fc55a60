"""Possessions, restrictions, isolations and teams, as the signaller's screen and the staff's phones show them."""

from collections.abc import Iterator
from functools import cache

from togvej.exercise import words
from togvej.exercise.screens.cab import along, view_from
from togvej.exercise.screens.diagram import spans
from togvej.exercise.words import Data
from togvej.layout.paths import distance_along, length_of
from togvej.operations.acts import ACTS
from togvej.operations.terms import Role
from togvej.operations.works import Isolation, Possession, SpeedRestriction, Stage, Team, Work
from togvej.simulation.world import World
from togvej.trains.way import track_ahead
from togvej.units import KMH

Items = Iterator[tuple[str, Data]]


def on_the_panel(world: World) -> Items:
    """The signaller is not told of teams that work under a lookout, nor of what goes on inside a possession."""
    for work in world.desk.works.values():
        if work.stage is not Stage.ENDED and not isinstance(work, Team):
            yield f"work:{work.id}", _plan(work) | {"spans": spans(work.path), "in_force": work.in_force}
    for name, restriction in world.interlocking.restrictions.items():
        yield f"limit:{name}", {"spans": spans(restriction.path), "speed": round(restriction.speed / KMH)}
    for marker, speed in world.interlocking.boards.items():
        yield f"board:{marker.id}", {"speed": round(speed / KMH)}


def in_hand(world: World, role: Role) -> Items:
    kinds = _kinds_for(role)
    for work in world.desk.works.values():
        if isinstance(work, kinds):
            yield f"work:{work.id}", _plan(work) | _on_site(world, work, role)
    for train, duty in world.duty_of.items() if role is Role.SHUNTER else ():
        if duty.shunted:
            now, planned = world.agenda.now, world.desk.movements.get(train.number)
            head = train.head(now, reverse=bool(planned and planned.reverse and not planned.begun))
            shown = {
                "place": f"{head.track.id}+{head.offset:.0f}",
                "speed": round(train.profile.state(now)[1] / KMH),
                "to": planned and planned.route.destination,
                "ahead": view_from(world, duty, head),
            }
            yield f"shunt:{train.number}", shown


@cache
def _kinds_for(role: Role) -> tuple[type[Work], ...]:
    """Those that the role has acts for."""
    return tuple({act.about for act in ACTS.values() if act.role is role and "work" in act.__struct_fields__})


def _plan(work: Work) -> Data:
    if isinstance(work, Possession | Isolation):
        ends = work.limits if isinstance(work, Possession) else tuple(segment.id for segment in work.segments)
    else:
        ends = tuple(f"{spot.track.id}+{spot.offset:.0f}" for spot in (work.path[0].first, work.path[-1].last))
    return {
        "kind": work.noun,
        "stage": work.stage.name.lower(),
        "where": (", " if isinstance(work, Isolation) else " – ").join(ends),
        "start": work.start,
        "end": work.end,
        "speed": round(work.speed / KMH) if isinstance(work, SpeedRestriction) else None,
        "locks": work.locks if isinstance(work, Possession) else {},
    }


def _on_site(world: World, work: Work, role: Role) -> Data:
    flags = {f"job_{work.job_stage}": work.job is not None or isinstance(work, Team)}
    shown: Data = {}
    match work:
        case Possession():
            flags |= {"boards_up": work.marked, "machine_on_track": work.machine_on_track}
            shown["sketch"] = _sketch(work)
            if role is Role.POSSESSION_MANAGER:
                shown["terminal"] = {"works": work.handheld, "scanned": work.scanned and work.stands_at}
                flags["overruns"] = bool(work.overrun)
        case Isolation():
            flags["permit_held"] = work.permit
        case Team():
            flags |= {"on_track": work.on_track, "noisy": work.noisy}
            name, since = work.watches[-1] if work.watches else (None, None)
            shown["watch"] = {"sight": work.sight, "by": name, "since": since, "trains": _in_sight(world, work)}
    if role is Role.POSSESSION_MANAGER:
        shown["logbook"] = [(time, words.term(ACTS[act]), text) for time, act, text in work.logbook]
    return shown | {"flags": [flag for flag, holds in flags.items() if holds]}


def _sketch(possession: Possession) -> Data:
    path, start = possession.path, distance_along(possession.path, possession.worksite)
    return {
        "length": round(length_of(path)),
        "limits": possession.limits,
        "worksite": None if start is None else (round(start), round(start + length_of(possession.worksite))),
        "points": [(thing["name"], thing["in"]) for thing in along(path) if thing["kind"] == "points"],
    }


def _in_sight(world: World, team: Team) -> list[int]:
    """Metres to each train that is coming."""
    now, lies = world.agenda.now, world.interlocking.lies
    ways = (track_ahead(train.head(now), team.sight, lies) for train in world.duty_of if not train.stands(now))
    return sorted(round(metres) for way in ways if (metres := distance_along(way, team.path)) is not None)
