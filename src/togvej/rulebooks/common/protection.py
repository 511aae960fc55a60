"""Keeping trains away from a site, and letting them go on when it is safe again."""

from togvej.operations import terms
from togvej.operations.acts import others, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Situation
from togvej.operations.terms import Access, Concern, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import bars, may_move_into, trains


def protected_before(citation: str, kind: type[Act], *only_for: Concern) -> Clause:
    """People are let on to the track only when no route can be set there and no train can move there."""

    def check(act: Act, seen: SignallerView) -> Reason | None:
        site = seen.subjects_of(act)[0]
        if only_for and not set(only_for) & set(seen.desk.concerns.get(site, ())):
            return None
        if not seen.is_blocked(site):
            return reason(Why.NOT_BLOCKED, site=site.id)
        train = next(iter(may_move_into(seen, seen.area(site))), None)
        return reason(Why.NOT_PROTECTED, train=train) if train else None

    return Clause(citation, (kind,), check)


def kept_while(citation: str, why: Why, *concerns: Concern) -> Clause:
    def check(lift: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
        site = seen.subjects_of(lift)[0]
        needed = not lift.way and set(concerns) & set(seen.desk.concerns.get(site, ()))
        return reason(why, site=site.id) if needed else None

    return Clause(citation, (signaller.UnblockArea,), check)


@rule(signaller.PermitOnward)
def a_halted_train_waits_until_all_is_safe(permit: signaller.PermitOnward, seen: SignallerView) -> Reason | None:
    for site in seen.desk.concerns:
        waits_for_it = seen.desk.halted.get(permit.train) == site or permit.train in seen.routed_into(seen.area(site))
        if waits_for_it and bars(seen, site, permit.train):
            return reason(Why.AREA_UNSAFE, site=site.id)
    return None


@rule(others.EnterTrack)
def staff_ask_before_they_step_out(entry: others.EnterTrack, seen: SignallerView) -> Reason | None:
    return None if Access.STAFF in seen.desk.concerns.get(seen.subjects_of(entry)[0], ()) else reason(Why.NO_LEAVE)


def halted(s: Situation) -> list[Subject]:
    told = s.involved(signaller.OrderStop)
    halted = s.seen.desk.halted.items()
    return trains([train for train, site in halted if site == s.subject or terms.train(train) in told])


def is_protected(s: Situation) -> bool:
    return s.seen.is_blocked(s.subject) and not may_move_into(s.seen, s.seen.area(s.subject))
