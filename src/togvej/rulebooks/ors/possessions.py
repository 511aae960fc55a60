"""Taking a possession: from its plan until it is its manager's (PS.123 to PS.166)."""

from collections.abc import Callable
from math import inf

from togvej.operations import terms
from togvej.operations.acts import possessions, signaller
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Sign
from togvej.operations.works import Possession, SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, asking, is_a, may_move_into, pending
from togvej.rulebooks.common.possessed import (
    overlapping,
    planning_for_a_repair,
    possession_of,
    possessions_do_not_overlap,
)
from togvej.rulebooks.ors.in_possession import (
    WORK_IN_A_POSSESSION,
    may_ask_again,
    only_without_a_terminal,
    scanning,
    too_near,
    unasked,
)
from togvej.rulebooks.ors.work import WORK
from togvej.units import EPSILON, KMH

AboutOne = WorkAct | WorkMessage


none_overlap = Clause(
    "ORS Def.96", (possessions.MakeAvailable, possessions.ApprovePossession), possessions_do_not_overlap
)


@clause("ORS PS.129", possessions.AssessWork)
def a_dangerous_plan_is_rejected(act: possessions.AssessWork, seen: SignallerView) -> Reason | None:
    """Whether it would hinder the trains too much is left to the coordinator's judgement."""
    work = seen.desk.works[act.work]
    if act.rejected or not isinstance(work, Possession):
        return None
    if objection := too_near(work, work.worksite, seen):
        return objection
    for other in seen.desk.all(Possession):
        accepted = other.stage is not Stage.ENDED and seen.desk.serial_of(possessions.AssessWork, terms.work(other.id))
        if accepted and other is not work and work.at_once_with(other) and set(work.sections) & set(other.sections):
            return reason(Why.OVERLAPS_WORK, work=work.id, other=other.id)
    return None


@clause("ORS PS.2508", possessions.MakeAvailable)
def the_manager_is_told_of_low_speeds(act: AboutOne, seen: SignallerView) -> Reason | None:
    on_it = seen.traffic.interlocking.restrictions_on(seen.desk.works[act.work].path).values()
    lowest = min((restriction.speed for restriction in on_it), default=inf)
    told = seen.desk.latest(possessions.TellRestrictions, terms.work(act.work))
    if lowest >= WORK.possession_speed.value or (told and told.speed and told.speed * KMH <= lowest + EPSILON):
        return None
    return reason(Why.OUT_OF_ORDER, act=possessions.TellRestrictions.name)


@clause("ORS PS.2519", possessions.RequestEstablishment)
def the_protection_is_as_agreed(act: AboutOne, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    wrong = next((name for name, lie in possession.asked_locks.items() if possession.locks.get(name) != lie), None)
    return reason(Why.LOCKS_DIFFER, work=act.work, points=wrong) if wrong else None


@clause("ORS PS.2507", signaller.UnlockPoints)
def the_agreed_locks_stay_on(act: signaller.UnlockPoints, seen: SignallerView) -> Reason | None:
    needed = any(one.in_force and act.points in one.locks for one in seen.desk.all(Possession))
    return reason(Why.STILL_NEEDED, site=act.points) if needed else None


establishing_by_phone_is_a_last_resort = only_without_a_terminal("ORS PS.2485", possessions.RequestEstablishmentByPhone)


def _traffic_in(seen: SignallerView, possession: Possession) -> Reason | None:
    """A train that stands in it with calls left to make would be shut in."""
    if train := next(iter(may_move_into(seen, possession.sections)), None):
        return reason(Why.NOT_PROTECTED, train=train)
    inside = (seen.trains[train] for train in seen.trains_in(possession.sections))
    shut_in = next((shown for shown in inside if shown.next_call and not shown.train.stock.ici), None)
    return reason(Why.AREA_OCCUPIED, train=shut_in.train.number) if shut_in else None


def free_of_trains(citation: str, *, by_phone: bool) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        subject = terms.work(act.work)
        if (
            seen.desk.is_newer(possessions.RequestEstablishmentByPhone, possessions.RequestEstablishment, subject)
            != by_phone
        ):
            return None
        request = possessions.RequestEstablishmentByPhone if by_phone else possessions.RequestEstablishment
        return unasked(request, act.work, seen) or _traffic_in(seen, seen.desk.work(Possession, act.work))

    return Clause(citation, (possessions.ApprovePossession,), check)


the_track_is_free_before_approval = free_of_trains("ORS PS.2517", by_phone=False)
and_so_it_is_without_a_terminal = free_of_trains("ORS PS.2486", by_phone=True)


@clause("ORS PS.2488", possessions.DeclareEstablished)
def it_is_active_and_its_manager_is_there(act: AboutOne, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    confirmed = seen.desk.latest(possessions.ConfirmLimits, terms.work(act.work))
    if not possession.in_force:
        return reason(Why.NOT_IN_FORCE, work=act.work)
    if confirmed is None:
        return reason(Why.OUT_OF_ORDER, act=possessions.ConfirmLimits.name)
    return (
        None if confirmed.tag in possession.limits else reason(Why.WRONG_PLACE, work=act.work, end=confirmed.tag or "")
    )


def marked_last(citation: str, established: type[Act], *, handheld: bool) -> Clause:
    """The boards are put out on the track, so they wait for the possession, and the book has the logbook first."""

    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        possession, subject = seen.desk.work(Possession, act.work), terms.work(act.work)
        if possession.stage is not Stage.ESTABLISHED:
            return reason(Why.NOT_IN_FORCE, work=act.work) if possession.handheld is handheld else None
        unwritten = seen.desk.is_newer(established, possessions.WriteLogbook, subject)
        return reason(Why.OUT_OF_ORDER, act=possessions.WriteLogbook.name) if unwritten else None

    return Clause(citation, (possessions.MarkWorksite,), check)


the_worksite_is_marked_last = marked_last("ORS PS.2520", possessions.ViewLimits, handheld=True)
as_it_is_without_a_terminal = marked_last("ORS PS.2489", possessions.DeclareEstablished, handheld=False)


def _passes(rule: Clause, kind: type[AboutOne]) -> Condition:
    return lambda s: not rule.check(kind(work=s.subject.id), s.seen)


def _at(stage: Stage) -> Condition:
    return lambda s: possession_of(s).stage is stage


def _assessment(s: Situation) -> Act:
    return possessions.AssessWork(
        work=s.id, rejected=not _passes(a_dangerous_plan_is_rejected, possessions.AssessWork)(s)
    )


def _first_lock(
    kind: type[possessions.RequestLock | possessions.AddLock], wanted: str, had: str
) -> Callable[[Situation], Act | None]:
    def fill(s: Situation) -> Act | None:
        possession = possession_of(s)
        missing = getattr(possession, wanted).items() - getattr(possession, had).items()
        return next((kind(work=s.id, points=name, position=lie) for name, lie in sorted(missing)), None)

    return fill


_lock_to_ask_for = _first_lock(possessions.RequestLock, "wanted_locks", "asked_locks")
_lock_to_add = _first_lock(possessions.AddLock, "asked_locks", "locks")
_lock_left_out = _first_lock(possessions.RequestLock, "asked_locks", "locks")


def _overlaps(s: Situation) -> object:
    return overlapping(s.seen, possession_of(s))


_adding_locks = must(
    "ORS PS.2507",
    possessions.AddLock,
    again=True,
    unless=(possessions.DeclinePossession,),
    when=lambda s: possession_of(s).stage <= Stage.AVAILABLE and _lock_to_add(s),
    fill=_lock_to_add,
)


def _activating(citation: str, request: type[Act]) -> list[Step]:
    def asked(s: Situation) -> bool:
        return bool(_at(Stage.AVAILABLE)(s)) and pending(s, request, possessions.DeclinePossession)

    def is_free(s: Situation) -> bool:
        return not _traffic_in(s.seen, possession_of(s))

    return [
        may(
            citation,
            possessions.CloseApproach,
            again=True,
            when=lambda s: asked(s) and not (is_free(s) or s.seen.is_blocked(s.subject, "entry")),
            takes=5,
        ),
        must(
            citation,
            possessions.ApprovePossession,
            unless=(possessions.DeclinePossession,),
            when=lambda s: asked(s) and is_free(s) and not _overlaps(s),
        ),
        option(citation, possessions.DeclinePossession),
    ]


def _settling_in(citation: str, established: type[Act]) -> list[Step]:
    return [
        must(citation, possessions.WriteLogbook, after=(established,)),
        must(citation, possessions.MarkWorksite, after=(established,), takes=60),
        start("ORS STW.28", WORK_IN_A_POSSESSION, after=(established,)),
    ]


def _said_a_wrong_place(s: Situation) -> bool:
    said = s.latest(possessions.ConfirmLimits)
    return bool(said and said.tag not in possession_of(s).limits) and s.awaits(
        possessions.ConfirmLimits, possessions.WalkToLimit
    )


def _is_approved_by_phone(s: Situation) -> bool:
    """So it is if the terminal has failed since the request."""
    by_phone = s.did(possessions.RequestEstablishmentByPhone) or not possession_of(s).handheld
    return by_phone and bool(_at(Stage.ACTIVE)(s))


ESTABLISH_BY_PHONE = Procedure(
    "ORS PS.166",
    starts_on=(possessions.RequestEstablishmentByPhone,),
    steps=[
        *asking(
            "ORS PS.2485",
            possessions.RequestEstablishmentByPhone,
            lambda s: _at(Stage.AVAILABLE)(s) and not possession_of(s).handheld,
        ),
        *_activating("ORS PS.2486", possessions.RequestEstablishmentByPhone),
        must("ORS PS.2487", possessions.ConfirmLimits, when=_is_approved_by_phone, takes=20),
        may("ORS PS.2488", possessions.DeclinePossession, after=(possessions.ConfirmLimits,), when=_said_a_wrong_place),
        may(
            "ORS PS.2487",
            possessions.WalkToLimit,
            after=(possessions.DeclinePossession,),
            when=_said_a_wrong_place,
            takes=180,
        ),
        must("ORS PS.2487", possessions.ConfirmLimits, after=(possessions.WalkToLimit,), when=_at(Stage.ACTIVE)),
        must(
            "ORS PS.2488",
            possessions.DeclareEstablished,
            when=lambda s: (
                _at(Stage.ACTIVE)(s)
                and _passes(it_is_active_and_its_manager_is_there, possessions.DeclareEstablished)(s)
            ),
            takes=20,
        ),
        *_settling_in("ORS PS.2489", possessions.DeclareEstablished),
    ],
    until=lambda s: possession_of(s).stage >= Stage.ESTABLISHED,
)


def _may_start_on_the_terminal(s: Situation) -> bool:
    asked = pending(s, possessions.RequestEstablishment, possessions.DeclinePossession)
    ready = _at(Stage.AVAILABLE)(s) and possession_of(s).handheld and s.did(possessions.CheckProtection)
    return bool(ready) and not (asked or _lock_left_out(s)) and may_ask_again(s)


ESTABLISH = Procedure(
    "ORS PS.2512",
    steps=[
        must("ORS PS.2516", possessions.CheckProtection, when=lambda s: possession_of(s).handheld, takes=15),
        may(
            "ORS PS.2519",
            possessions.RequestLock,
            after=(possessions.CheckProtection,),
            when=_lock_left_out,
            fill=_lock_left_out,
        ),
        _adding_locks,
        *scanning(_may_start_on_the_terminal),
        may(
            "ORS PS.2516",
            possessions.RequestEstablishment,
            after=(possessions.CheckProtection,),
            strict=True,
            again=True,
            when=lambda s: _may_start_on_the_terminal(s) and possession_of(s).scanned,
        ),
        *_activating("ORS PS.2517", possessions.RequestEstablishment),
        must(
            "ORS PS.2518",
            possessions.ViewLimits,
            when=lambda s: _at(Stage.ACTIVE)(s) and possession_of(s).handheld,
            takes=15,
        ),
        *_settling_in("ORS PS.2520", possessions.ViewLimits),
    ],
    until=lambda s: possession_of(s).stage >= Stage.ESTABLISHED,
)


def _is_asked_for(s: Situation) -> bool:
    return bool(_at(Stage.PLANNED)(s)) and pending(s, possessions.RequestPossession, possessions.DeclinePossession)


def _may_be_given(s: Situation) -> object:
    return _is_asked_for(s) and not _overlaps(s)


def _is_being_taken(s: Situation) -> bool:
    return possession_of(s).stage in (Stage.AVAILABLE, Stage.ACTIVE)


_knows_the_speeds = _passes(the_manager_is_told_of_low_speeds, possessions.MakeAvailable)

REQUEST = Procedure(
    "ORS PS.2500",
    starts_on=(Sign.WORK_DUE, possessions.RequestPossession),
    only_if=lambda s: is_a(Possession)(s) and _at(Stage.PLANNED)(s),
    steps=[
        *asking("ORS PS.2504", possessions.RequestPossession, _at(Stage.PLANNED)),
        must("ORS Def.96", possessions.DeclinePossession, again=True, when=lambda s: _is_asked_for(s) and _overlaps(s)),
        must(
            "ORS PS.2505",
            signaller.WriteLog,
            after=(possessions.RequestPossession,),
            unless=(possessions.DeclinePossession,),
            when=lambda s: _may_be_given(s) or s.did(possessions.MakeAvailable),
        ),
        may(
            "ORS PS.2506",
            possessions.RequestLock,
            again=True,
            when=lambda s: _is_asked_for(s) and _lock_to_ask_for(s),
            fill=_lock_to_ask_for,
            takes=5,
        ),
        _adding_locks,
        must(
            "ORS PS.2508",
            possessions.TellRestrictions,
            again=True,
            when=lambda s: _may_be_given(s) and not _knows_the_speeds(s),
        ),
        must(
            "ORS PS.2509",
            possessions.MakeAvailable,
            after=(possessions.RequestPossession,),
            strict=True,
            unless=(possessions.DeclinePossession,),
            when=lambda s: _may_be_given(s) and _knows_the_speeds(s) and not _lock_to_ask_for(s),
            takes=20,
        ),
        start("ORS PS.2509", ESTABLISH, when=lambda s: _is_being_taken(s) and possession_of(s).handheld),
        start(
            "ORS PS.2509",
            ESTABLISH_BY_PHONE,
            when=lambda s: _is_being_taken(s) and not possession_of(s).handheld,
        ),
    ],
    # The terminal may fail, or come back, at any time until then.
    until=lambda s: possession_of(s).stage >= Stage.ESTABLISHED,
)


PLAN_FOR_A_REPAIR = planning_for_a_repair(
    "ORS PS.132", REQUEST, ask="ORS PS.2467", answer="ORS PS.2468", take="ORS PS.2469"
)

ASSESS = Procedure(
    "ORS PS.123",
    starts_on=(Sign.WORK_PLANNED,),
    only_if=is_a(Possession, SpeedRestriction),
    steps=[
        must(
            "ORS PS.128",
            possessions.AssessWork,
            when=lambda s: s.seen.desk.works[s.id].stage is Stage.PLANNED,
            fill=_assessment,
            takes=5,
        )
    ],
    until=always,
)
