"""What holds for any possession, however it is taken and given back. A book says which acts each check is for."""

from togvej.operations import terms
from togvej.operations.acts import possessions, teams
from togvej.operations.acts.base import WorkAct, WorkMessage
from togvej.operations.judge import rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, must, option, start
from togvej.operations.terms import Subject
from togvej.operations.works import Job, Possession, Stage, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, sections_of
from togvej.rulebooks.common.worksites import before_work, job_is

AboutOne = WorkAct | WorkMessage


def overlapping(seen: SignallerView, possession: Possession) -> Possession | None:
    """One that is available may be established at any moment, and so counts."""
    live = (other for other in seen.desk.all(Possession) if Stage.PLANNED < other.stage < Stage.ENDED)
    own = set(possession.sections)
    return next((other for other in live if other is not possession and not own.isdisjoint(other.sections)), None)


def possessions_do_not_overlap(act: AboutOne, seen: SignallerView) -> Reason | None:
    other = overlapping(seen, seen.desk.work(Possession, act.work))
    return reason(Why.OVERLAPS_WORK, work=act.work, other=other.id) if other else None


@before_work
def work_waits_for_the_possession_and_its_boards(work: Work, _: Job, __: SignallerView) -> Reason | None:
    if not isinstance(work, Possession):
        return None
    if work.stage is not Stage.ESTABLISHED:
        return reason(Why.NOT_IN_FORCE, work=work.id)
    return None if work.marked else reason(Why.NOT_MARKED_OUT, work=work.id)


@rule(possessions.PutMachineOnTrack)
def a_machine_goes_on_the_rails_only_in_a_possession(act: AboutOne, seen: SignallerView) -> Reason | None:
    return None if seen.desk.works[act.work].stage is Stage.ESTABLISHED else reason(Why.NOT_IN_FORCE, work=act.work)


def machines_are_off_the_rails_before_lifting(act: AboutOne, seen: SignallerView) -> Reason | None:
    return (
        reason(Why.MACHINE_ON_TRACK, work=act.work) if seen.desk.work(Possession, act.work).machine_on_track else None
    )


def owes_an_all_clear(name: str, seen: SignallerView) -> bool:
    """Work that was broken off has touched the track as well."""
    return seen.desk.is_newer(teams.StartWork, teams.ReportWorkDone, terms.work(name))


def the_work_is_done_and_its_limits_passed_on(act: AboutOne, seen: SignallerView) -> Reason | None:
    if seen.desk.works[act.work].job_stage == "working":
        return reason(Why.WORK_GOES_ON, work=act.work)
    if owes_an_all_clear(act.work, seen):
        return reason(Why.OUT_OF_ORDER, act=teams.ReportWorkDone.name)
    return reason(Why.OUT_OF_ORDER, act=possessions.ReportLimitation.name) if has_untold_limit(act.work, seen) else None


def has_untold_limit(name: str, seen: SignallerView) -> bool:
    report = seen.desk.latest(teams.ReportWorkDone, terms.work(name))
    told = seen.desk.latest(possessions.ReportLimitation, terms.work(name))
    return bool(report and report.speed and not (told and told.speed and told.speed <= report.speed))


def movement_in(seen: SignallerView, possession: Possession) -> str | None:
    own = set(possession.sections)
    return next(
        (t for t, movement in seen.desk.movements.items() if not own.isdisjoint(sections_of([movement.route]))), None
    )


def possession_of(s: Situation) -> Possession:
    return s.seen.desk.work(Possession, s.subject.id)


def is_held(s: Situation) -> bool:
    return possession_of(s).stage is Stage.ESTABLISHED


def limited_places(s: Situation) -> list[Subject]:
    own = {section.id for section in possession_of(s).sections}
    return [site for site in s.seen.desk.assessed_speeds if site.id in own and site in s.seen.desk.concerns]


def is_cleared(s: Situation) -> bool:
    """Of people, machines, boards, and trains that are still to be shunted out."""
    possession, seen = possession_of(s), s.seen
    inside = (seen.trains[train] for train in (*seen.trains_in(possession.sections), *possession.admitted))
    waits = any(shown.on_layout and shown.shunted and shown.next_call for shown in inside)
    objection = the_work_is_done_and_its_limits_passed_on(possessions.WriteLogbook(work=s.id), seen)
    return bool(job_is("done")(s)) and not (possession.marked or possession.machine_on_track or waits or objection)


def is_open_to_trains(s: Situation) -> bool:
    return bool(job_is("working")(s)) and not possession_of(s).marked and not movement_in(s.seen, possession_of(s))


def _planned_here(s: Situation) -> list[Subject]:
    planned = s.latest(possessions.PlanPossession)
    return [terms.work(planned.id)] if planned and planned.id and s.did(possessions.PlanPossession) else []


def planning_for_a_repair(heading: str, taking: Procedure, *, ask: str, answer: str, take: str) -> Procedure:
    return Procedure(
        heading,
        starts_on=(possessions.RequestRepairPossession,),
        steps=[
            option(ask, possessions.RequestRepairPossession),
            must(
                answer,
                possessions.PlanPossession,
                unless=(possessions.RefuseRepairPossession,),
                when=lambda s: not s.did(possessions.RefuseRepairPossession),
                takes=60,
            ),
            option(answer, possessions.RefuseRepairPossession),
            start(take, taking, each=_planned_here),
        ],
        until=always,
    )


def wants_its_machine(s: Situation) -> bool:
    return bool(job_is("working")(s)) and possession_of(s).has_machine


def has_left_its_machine(s: Situation) -> bool:
    return bool(job_is("done")(s)) and possession_of(s).machine_on_track


def has_left_only_its_boards(s: Situation) -> bool:
    return bool(job_is("done")(s)) and possession_of(s).marked and not possession_of(s).machine_on_track


def has_work_to_report(s: Situation) -> bool:
    return bool(job_is("done")(s)) and owes_an_all_clear(s.id, s.seen)
