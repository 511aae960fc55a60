"""The acts that a role might do at one moment, whether or not the rules allow them.

They are the steps of the procedures that are running, and the acts that let something move or take a protection away.
An act that can only stop a train is tried only where a procedure has it.
"""

from collections.abc import Callable, Iterator
from functools import cached_property

from msgspec import structs

from togvej.layout.graph import Junction, Marker, Section
from togvej.layout.routes import Route
from togvej.operations import centres, sites
from togvej.operations.acts import driver, signaller, signals
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.terms import CENTRES, Role, Subject
from togvej.simulation.duty import Duty
from togvej.simulation.staff import cases
from togvej.simulation.world import World
from togvej.units import KMH

_ABOUT_A_TRAIN: dict[Callable[..., TrainAct | signaller.ToDriver], Callable[[Duty], object]] = {
    signaller.CancelStopOrder: lambda duty: duty.stop_order,
    signaller.UnmarkFailed: lambda duty: duty.marked,
    signaller.ReleaseBrake: lambda duty: duty.emergency_brake and not duty.may_release_brake,
    signaller.PermitOnward: lambda duty: duty.restraints,
    driver.DriveOn: lambda duty: duty.restraints or duty.stay_order,
    driver.CutOut: lambda duty: duty.ailments and not duty.cut_out,
    driver.PassEndPoint: lambda duty: duty.on_order,
}
"""Each with when it would change anything."""


class Surroundings:
    """The track that matters now: under a train, on its routes, or on its next two."""

    def __init__(self, world: World) -> None:
        self.world, self.seen = world, world.seen()
        self.duties = [duty for duty in world.duty_of.values() if not duty.wrecked]
        self.path = tuple(
            span
            for duty in self.duties
            for span in (*duty.train.body(self.seen.now), *self.seen.path_ahead(duty.train.number))
        )

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        return sites.sections_under(self.path)

    @cached_property
    def points(self) -> list[Junction]:
        return [junction for section in self.sections for junction in section.junctions if junction.movable]

    @cached_property
    def markers(self) -> list[Marker]:
        """Those that face the trains."""
        ways = [span for span in self.path if span.length > 0.01]
        return [
            marker
            for marker in self.seen.layout.markers.values()
            if any(
                (span.track, span.up) == (marker.spot.track, marker.spot.up)
                and span.lo <= marker.spot.offset <= span.hi
                for span in ways
            )
        ]

    def holds(self, subject: Subject) -> bool:
        if subject.kind == "train":
            return any(duty.train.number == subject.id and not duty.finished for duty in self.duties)
        if subject.kind == "signal":
            return any(marker.id == subject.id for marker in self.markers)
        return not set(self.sections).isdisjoint(sites.sections_under(sites.ground_of(subject, self.seen.layout)))


def free_acts(near: Surroundings, roles: frozenset[Role]) -> Iterator[Act]:
    acts = [
        kind(train=duty.train.number) for duty in near.duties for kind, tells in _ABOUT_A_TRAIN.items() if tells(duty)
    ]
    every = (*acts, *_of_a_centre(near)) if not roles.isdisjoint(CENTRES) else acts
    placed = (centres.placed(near.seen, act) for act in every if type(act) in near.world.rules.book.acts)
    return (act for act in placed if act.role in roles)


def steps(world: World, roles: frozenset[Role]) -> Iterator[tuple[Act, bool]]:
    """Each with whether it is due. One that is not comes only if naming its subject is enough to do it."""
    for case in world.open_cases.values():
        situation = cases.situation(world, case)
        found = [(step, about, True) for step, about in case.due if step.act]
        due = {step for step, _, _ in found}
        early = (step for step in case.procedure.steps if step.act and not (step in due or step.fill or step.each))
        found += [(step, case.subject, False) for step in early if situation.seen.knows(case.subject)]
        for step, about, is_due in found:
            if step.role in roles or (step.role is Role.SIGNALLER and not roles.isdisjoint(CENTRES)):
                act = (
                    situation.turned_to(about).act_for(step) if is_due or _is_plain(step.act, situation.site) else None
                )
                if act and act.role in roles:
                    yield act, is_due


def _is_plain(kind: type[Act] | None, site: dict[str, str]) -> bool:
    assert kind is not None
    required = {field.name for field in structs.fields(kind) if field.required}
    return required <= site.keys() <= set(kind.__struct_fields__)


def _of_a_centre(near: Surroundings) -> Iterator[Act]:
    seen, interlocking = near.seen, near.world.interlocking
    claims = (
        *interlocking.awaiting_train.values(),
        *(c for d in near.duties for c in seen.routes_ahead(d.train.number)),
    )
    given = {claim.route.start.id: None for claim in claims if claim.route.start}
    yield from (signaller.ReleaseRoute(from_=marker) for marker in given)
    for marker in near.markers:
        if marker.id not in given:
            yield from (
                signaller.SetRoute(from_=marker.id, to=route.destination) for route in seen.layout.routes[marker]
            )
        if marker in interlocking.signals.manual:
            yield signals.SwitchToAutomatic(marker=marker.id)
    for points in near.points:
        other = "reverse" if interlocking.lies[points] == "normal" else "normal"
        yield signaller.MovePoints(points=points.id, position=other, occupied=seen.shows_occupied(points.id))  # type: ignore[arg-type]
        yield (signaller.UnlockPoints if seen.is_locked(points.id) else signaller.LockPoints)(points=points.id)
    for section in near.sections:
        unseen = any(not train.reports for train in interlocking.occupants[section])
        if unseen or seen.is_disturbed(section):
            yield signaller.ResetAxleCounter(section=section.id)
    for block in interlocking.blocks:
        if block.kind in ("way", "train"):
            yield signaller.UnblockArea(train=block.id, way=block.kind == "way")
        elif block.kind == "place":
            yield signaller.UnblockArea(**sites.naming(Subject("place", block.id), seen.layout))
    for duty in near.duties:
        if not (duty.moving or duty.finished or duty.on_order):
            yield from _orders(near, duty.train.number)


def _orders(near: Surroundings, train: str) -> Iterator[Act]:
    """To each of the next three ends ahead, and to the first behind."""
    seen = near.seen
    for reverse, reach in ((False, 3), (True, 1)):
        ways = [[route] for route in seen.layout.routes_from(seen.front(train, reverse=reverse))]
        for way in ways:
            if len(way) < reach and way[-1].end:
                ways += [[*way, route] for route in seen.layout.routes[way[-1].end]]
        for way in ways:
            alike = [other for other in ways if other is not way and other[-1].destination == way[-1].destination]
            speed = seen.restriction_on(way)
            there = any(other != train for route in way for other in seen.trains_on(route))
            for occupied in (False, True) if there else (False,):
                yield signaller.OrderProceed(
                    train=train,
                    to=way[-1].destination,
                    via=_own_track(way, alike),
                    speed=speed and round(speed / KMH, 3),
                    occupied=occupied,
                    reverse=reverse,
                )


def _own_track(way: list[Route], others: list[list[Route]]) -> str | None:
    shared = {span.track for other in others for route in other for span in route.path}
    own = (span.track.id for route in way for span in route.path if span.track not in shared)
    return next(own, None) if others else None
