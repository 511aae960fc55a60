"""Keeping trains away from a site: danger areas (PS.699) and protected areas (PS.953, PS.962)."""

from togvej.operations.acts import driver, others, possessions, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, Access, Danger, Restraint, Subject
from togvej.operations.works import Possession
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, concerning, in_danger, may_move_into, trains, works
from togvej.rulebooks.common.driving import stays_for
from togvej.rulebooks.common.protection import (
    a_halted_train_waits_until_all_is_safe,
    halted,
    is_protected,
    kept_while,
    protected_before,
    staff_ask_before_they_step_out,
)

staff_are_protected_first = protected_before("ORS PS.959", signaller.ConfirmProtection, Access.STAFF)
services_are_protected_first = protected_before("ORS PS.967", signaller.ConfirmProtection, Access.SERVICES)
staff_end_their_own_protection = kept_while("ORS PS.960", Why.STILL_NEEDED, Access.STAFF, Access.EVACUATION)
coordination_ends_that_of_the_services = kept_while("ORS PS.968", Why.STILL_NEEDED, Access.SERVICES)
the_technician_finishes_first = kept_while("ORS PS.341", Why.STILL_NEEDED, Access.REPAIR)
the_coordinator_says_when_it_is_safe = kept_while("ORS PS.978", Why.NOT_CONFIRMED_SAFE, *IN_THE_INFRASTRUCTURE)
a_danger_area_stays_closed = kept_while(
    "ORS Def.250", Why.AREA_UNSAFE, *(danger for danger in Danger if danger not in IN_THE_INFRASTRUCTURE)
)
a_driver_told_to_stop_stays = stays_for("ORS PS.708", Why.AWAITS_WORD, Restraint.TOLD_TO_STOP)


a_halted_train_waits = cite("ORS Def.250", a_halted_train_waits_until_all_is_safe)
staff_ask_first = cite("ORS PS.956", staff_ask_before_they_step_out)


@clause("ORS Def.385", others.EnterTrack)
def a_load_crosses_only_when_it_was_asked_for(entry: others.EnterTrack, seen: SignallerView) -> Reason | None:
    request = seen.desk.latest(others.RequestProtection, seen.subjects_of(entry)[0])
    return reason(Why.NO_LEAVE) if entry.load and not (request and request.load) else None


@clause("ORS Def.300", signaller.ConfirmProtection)
def and_in_a_protected_area(word: signaller.ConfirmProtection, seen: SignallerView) -> Reason | None:
    request = seen.desk.latest(others.RequestProtection, seen.subjects_of(word)[0])
    return staff_are_protected_first.check(word, seen) if request and request.load else None


def _has_a_load(s: Situation) -> bool:
    request = s.latest(others.RequestProtection)
    return bool(request and request.load)


def _step_out(s: Situation) -> Act:
    return others.EnterTrack(**s.site, load=_has_a_load(s))


def _approaching(s: Situation, *, supervised: bool) -> list[Subject]:
    found = []
    for train in may_move_into(s.seen, s.seen.area(s.subject)):
        shown = s.seen.trains[train]
        if (shown.train.mode.supervised and shown.train.reports) is supervised and not shown.stop_order:
            found.append(train)
    return trains(found)


def lifting(citation: str) -> list[Step]:
    return [
        may(citation, signaller.UnblockArea, again=True, when=lambda s: all_clear(s) and s.seen.is_blocked(s.subject)),
        may(
            "ORS Def.50",
            signaller.CancelStopOrder,
            each=lambda s: s.involved(signaller.StopOrder),
            again=True,
            when=lambda s: all_clear(s) and s.seen.trains[s.id].stop_order,
            takes=5,
        ),
        may("ORS Def.250", signaller.PermitOnward, each=halted, again=True, when=all_clear),
    ]


def protecting(citation: str, wanted: Condition) -> list[Step]:
    """With no danger there is no hurry: trains that are moving run on until they are clear or at rest."""
    return [
        must(citation, signaller.BlockArea, again=True, when=lambda s: wanted(s) and not s.seen.is_blocked(s.subject)),
        may(
            citation,
            signaller.StopOrder,
            each=lambda s: _approaching(s, supervised=True),
            again=True,
            when=lambda s: wanted(s) and s.seen.is_blocked(s.subject) and s.seen.stands(s.id),
            fill=lambda s: signaller.StopOrder(train=s.id, agreed=True),
        ),
    ]


STOP_TRAINS = Procedure(
    "ORS PS.699",
    steps=[
        must(
            "ORS PS.704",
            signaller.StopOrder,
            each=lambda s: _approaching(s, supervised=True),
            again=True,
            when=in_danger,
            takes=3,
            within=AT_ONCE,
        ),
        must(
            "ORS PS.705",
            signaller.BlockArea,
            again=True,
            when=lambda s: in_danger(s) and not s.seen.is_blocked(s.subject),
            takes=3,
            within=AT_ONCE,
        ),
        must(
            "ORS PS.706",
            signaller.OrderStop,
            each=lambda s: _approaching(s, supervised=False),
            again=True,
            when=lambda s: in_danger(s) and s.id not in s.seen.desk.halted,
            takes=5,
            within=AT_ONCE,
        ),
        must(
            "ORS PS.707",
            possessions.OrderMovementsStopped,
            each=lambda s: works(
                p for p in s.seen.desk.all(Possession) if p.in_force and set(p.sections) & set(s.seen.area(s.subject))
            ),
            when=in_danger,
            takes=5,
            within=AT_ONCE,
        ),
        *lifting("ORS Def.250"),
    ],
    until=all_clear,
)

STOP_ONE_TRAIN = Procedure(
    "ORS PS.699",
    starts_on=(signaller.OrderStop,),
    steps=[
        must("ORS PS.708", driver.StopTrain, after=(signaller.OrderStop,), takes=1, within=AT_ONCE),
        must("ORS PS.706", signaller.ConfirmStopped, after=(signaller.OrderStop,), when=lambda s: s.seen.stands(s.id)),
    ],
    until=lambda s: s.did(signaller.ConfirmStopped) or s.id not in s.seen.desk.halted,
)

PROTECT_STAFF = Procedure(
    "ORS PS.953",
    starts_on=(others.RequestProtection,),
    steps=[
        option("ORS PS.956", others.RequestProtection),
        option("ORS PS.957", signaller.RefuseProtection),
        *protecting("ORS PS.958", concerning(Access.STAFF)),
        must(
            "ORS PS.959",
            signaller.ConfirmProtection,
            when=lambda s: concerning(Access.STAFF)(s) and is_protected(s),
        ),
        may("ORS PS.959", others.EnterTrack, after=(signaller.ConfirmProtection,), strict=True, fill=_step_out),
        may(
            "ORS PS.960",
            others.ReleaseProtection,
            after=(others.EnterTrack,),
            when=lambda s: not _has_a_load(s),
            takes=300,
        ),
        must("ORS Def.385", others.ReleaseProtection, after=(others.EnterTrack,), when=_has_a_load, takes=300),
        *lifting("ORS PS.960"),
    ],
    until=all_clear,
)


def _want_the_power_off(s: Situation) -> bool:
    """Their word then waits for the power controller's, and is owed under ORS PS.310."""
    request = s.latest(others.RequestAccess)
    return bool(request and request.isolated)


PROTECT_SERVICES = Procedure(
    "ORS PS.962",
    starts_on=(others.RequestAccess,),
    steps=[
        *protecting("ORS PS.966", concerning(Access.SERVICES)),
        must(
            "ORS PS.967",
            signaller.ConfirmProtection,
            when=lambda s: is_protected(s) and not _want_the_power_off(s),
        ),
        may("ORS PS.968", others.ReleaseAccess, after=(signaller.ConfirmProtection,), takes=600),
        *lifting("ORS PS.968"),
    ],
    until=all_clear,
)
