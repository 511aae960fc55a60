"""Competences, and the handing over of a post (chapters 1 and 8)."""

from collections.abc import Iterable

from togvej.operations.acts import (
    ici,
    others,
    possessions,
    signaller,
    trams,
)
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import Person
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, may, must, option
from togvej.operations.terms import Role
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.posts import a_shunter_has_one_movement, an_area_changes_hands_only_by_handover


def _lacks(person: str, known: dict[str, Person], kind: str, needed: Iterable[str]) -> Reason | None:
    trained = getattr(known.get(person.casefold(), Person()), kind)
    missing = sorted(set(needed) - trained) if trained is not None else []
    return reason(Why.NOT_QUALIFIED, person=person, what=", ".join(missing).replace("_", " ")) if missing else None


@clause("TSF 1.4", others.TakeRole)
def a_post_is_held_by_someone_trained_for_it(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    return _lacks(act.person, seen.desk.people, "roles", [act.as_])


@clause("TSF 1.4", possessions.RequestPossession, possessions.HandOverPossession)
def a_possession_is_led_by_one_too(
    act: possessions.RequestPossession | possessions.HandOverPossession, seen: SignallerView
) -> Reason | None:
    return _lacks(act.person or "", seen.desk.people, "roles", [Role.POSSESSION_MANAGER])


@clause("TSF 8.2", others.ReportForDuty)
def and_so_is_the_signallers(act: others.ReportForDuty, seen: SignallerView) -> Reason | None:
    return _lacks(act.person, seen.desk.people, "roles", [Role.SIGNALLER])


@clause("TSF 8.6.1", ici.RelieveDriver)
def a_driver_knows_the_vehicle(act: ici.RelieveDriver, cab: Cab) -> Reason | None:
    return _lacks(act.person, cab.people, "roles", [Role.DRIVER]) or _lacks(
        act.person, cab.people, "stock", cab.stock.name.split("+")
    )


@clause("TSF 8.6.3", ici.RelieveDriver)
def and_the_line_unless_there_is_a_pilot(act: ici.RelieveDriver, cab: Cab) -> Reason | None:
    return None if cab.footplate and cab.footplate.pilot else _lacks(act.person, cab.people, "lines", cab.lines)


@clause("TSF 8.6.7", trams.TakePilot)
def a_pilot_knows_the_line(act: trams.TakePilot, cab: Cab) -> Reason | None:
    return _lacks(act.person, cab.people, "lines", cab.lines)


AS_FOR_ANY_POST = [
    *cite("TSF 8.2", an_area_changes_hands_only_by_handover),
    *cite("TSF 8.6.12", a_shunter_has_one_movement),
]

RELIEF_AT_THE_CENTRE = Procedure(
    "TSF 8.2",
    starts_on=(others.ReportForDuty,),
    steps=[
        option("TSF 8.2", others.LeaveRole),
        must("TSF 8.2", signaller.BriefRelief, takes=60),
        must("TSF 8.2", others.ReadLog, takes=60),
        may("TSF 8.2", others.TakeOver, after=(signaller.BriefRelief, others.ReadLog), strict=True),
    ],
    until=lambda s: s.did(others.TakeOver),
)

RELIEF_IN_THE_CAB = Procedure(
    "TSF 8.6.4", starts_on=(ici.RelieveDriver,), steps=[must("TSF 8.6.4", ici.HandOverForm, takes=5)], until=always
)
