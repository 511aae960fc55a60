"""A possession with a works leader (chapter 23). The signalling does not know of it, so people must hinder it."""

from togvej.layout.graph import Section
from togvej.operations import shunts, terms
from togvej.operations.acts import (
    possessions,
    shunting,
    signaller,
    signals,
    teams,
)
from togvej.operations.acts.base import WorkAct, WorkMessage
from togvej.operations.judge import Clause, Rule, cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Sign
from togvej.operations.works import Job, Possession, Stage, Team, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, asking, is_a, may_move_into, only_after, pending, works
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.common.possessed import (
    a_machine_goes_on_the_rails_only_in_a_possession,
    has_left_its_machine,
    has_left_only_its_boards,
    has_untold_limit,
    has_work_to_report,
    is_cleared,
    is_held,
    is_open_to_trains,
    limited_places,
    machines_are_off_the_rails_before_lifting,
    movement_in,
    overlapping,
    planning_for_a_repair,
    possession_of,
    possessions_do_not_overlap,
    the_work_is_done_and_its_limits_passed_on,
    wants_its_machine,
    work_waits_for_the_possession_and_its_boards,
)
from togvej.rulebooks.common.worksites import before_work, job_is, time_is_up_at
from togvej.rulebooks.tsf.emergencies import DANGER
from togvej.rulebooks.tsf.hindering import (
    is_open,
    stays_hindered,
    stored_into,
    unhindered,
    unlinked,
)
from togvej.rulebooks.tsf.signal_working import SETTING
from togvej.rulebooks.tsf.worksites import the_job

AboutOne = WorkAct | WorkMessage

_USING_IT = (possessions.PutMachineOnTrack, possessions.MarkWorksite, teams.StartWork, shunting.Admit)


def nothing_goes_back_on_track_that_is_reported_free(act: AboutOne, seen: SignallerView) -> Reason | None:
    given_back = seen.desk.is_newer(possessions.ReportTrackFree, possessions.GrantPossession, terms.work(act.work))
    return reason(Why.REPORTED_FREE, work=act.work) if given_back else None


AS_IN_ANY_POSSESSION = [
    Clause("TSF 23.8", _USING_IT, nothing_goes_back_on_track_that_is_reported_free),
    Clause("TSF 23.1", (possessions.GrantPossession,), possessions_do_not_overlap),
    *cite("TSF 24.3", a_machine_goes_on_the_rails_only_in_a_possession),
    Clause("TSF 23.8", (possessions.ReportTrackFree,), machines_are_off_the_rails_before_lifting),
    Clause("TSF 23.8", (possessions.ReportTrackFree,), the_work_is_done_and_its_limits_passed_on),
    only_after("TSF 23.8", possessions.LiftPossession, possessions.ReportTrackFree),
    only_after(
        "TSF 23.2.1", possessions.GrantPossession, possessions.RequestPossession, since=possessions.DeclinePossession
    ),
    only_after("TSF 11.1.1", possessions.MarkWorksite, possessions.GrantPossession),
]


def _is_on_sight(possession: Work) -> bool:
    return all(span.track.signalling == "sight" for span in possession.ground or possession.path)


def covered_first(citation: str, *, on_sight: bool) -> list[Clause]:
    def check(act: teams.StartWork, seen: SignallerView) -> Reason | None:
        applies = _is_on_sight(seen.desk.works[act.work]) is on_sight
        return work_waits_for_the_possession_and_its_boards.check(act, seen) if applies else None

    return cite(citation, Rule((teams.StartWork,), check))


COVER = [*covered_first("TSF 23.3", on_sight=False), *covered_first("TSF 23.4", on_sight=True)]


@clause("TSF 11.1.3", possessions.MarkWorksite)
def the_boards_stand_inside_it(act: possessions.MarkWorksite, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    worksite = possession.marked_by(act.from_, act.until, seen.layout)
    return None if worksite and possession.margins_of(worksite) else reason(Why.NOT_INSIDE, work=act.work)


def _traffic_in(seen: SignallerView, possession: Possession) -> Reason | None:
    there = (*seen.trains_in(possession.sections), *may_move_into(seen, possession.sections))
    train = next((train for train in there if not seen.trains[train].train.stock.work_vehicle), None)
    return reason(Why.AREA_OCCUPIED, train=train) if train else None


@clause("TSF 23.2.2", possessions.GrantPossession)
def the_track_is_empty_and_signalling_hindered(act: AboutOne, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    stored = (reason(Why.ROUTE_STORED, signal=signal.id) for signal in stored_into(seen, possession.sections))
    site = terms.work(act.work)
    return _traffic_in(seen, possession) or unlinked(seen, site) or unhindered(seen, site) or next(stored, None)


def _held(seen: SignallerView) -> list[Possession]:
    return [possession for possession in seen.desk.all(Possession) if possession.in_force]


and_it_stays_so = stays_hindered("TSF 23.2.2", lambda seen: works(_held(seen)))


@before_work
def no_other_team_works_there_unless_coordinated(work: Work, _: Job, seen: SignallerView) -> Reason | None:
    closed = (one for one in _held(seen) if not set(one.sections).isdisjoint(work.sections))
    other = next(closed, None) if isinstance(work, Team) and not work.assessed else None
    return reason(Why.OVERLAPS_WORK, work=work.id, other=other.id) if other else None


ONE_WORK_AT_A_TIME = cite("TSF 23.1", no_other_team_works_there_unless_coordinated)


def _team_in(seen: SignallerView, possession: Work) -> Team | None:
    working = (team for team in seen.desk.all(Team) if team.job_stage == "working" and not team.assessed)
    return next((team for team in working if not set(possession.sections).isdisjoint(team.sections)), None)


@clause("TSF 23.1", possessions.GrantPossession)
def nor_is_it_granted_over_one(act: AboutOne, seen: SignallerView) -> Reason | None:
    team = _team_in(seen, seen.desk.works[act.work])
    return reason(Why.OVERLAPS_WORK, work=act.work, other=team.id) if team else None


@clause("TSF 23.6", *SETTING, signaller.OrderProceed)
def no_train_is_led_into_it(act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    routes = way_of(act, seen) if isinstance(act, signaller.OrderProceed) else seen.routes_of(act)
    entered = (one for route in routes for one in shunts.possessions_on(seen, route))
    return next((reason(Why.AREA_UNSAFE, site=one.id) for one in entered), None)


def _vehicle_in(seen: SignallerView, possession: Possession) -> str | None:
    return next(iter(seen.trains_in(possession.sections)), None) or movement_in(seen, possession)


@clause("TSF 23.8", possessions.ReportTrackFree)
def boards_and_vehicles_are_gone(act: AboutOne, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    if train := _vehicle_in(seen, possession):
        return reason(Why.AREA_OCCUPIED, train=train)
    return reason(Why.OUT_OF_ORDER, act=possessions.RemoveBoards.name) if possession.marked else None


def _miscounting(seen: SignallerView, possession: Possession) -> list[Section]:
    return [section for section in possession.sections if seen.is_disturbed(section)]


@clause("TSF 18.4.2", possessions.LiftPossession)
def its_sections_show_clear(act: AboutOne, seen: SignallerView) -> Reason | None:
    occupied = _miscounting(seen, seen.desk.work(Possession, act.work))
    return reason(Why.SECTION_DISTURBED, section=occupied[0].id) if occupied else None


def _is_waiting(s: Situation) -> bool:
    return possession_of(s).stage is Stage.PLANNED


def _is_asked_for(s: Situation) -> bool:
    return _is_waiting(s) and pending(s, possessions.RequestPossession, possessions.DeclinePossession)


def may_be_given(s: Situation) -> bool:
    return _is_asked_for(s) and not (overlapping(s.seen, possession_of(s)) or _team_in(s.seen, possession_of(s)))


def _is_empty(s: Situation) -> bool:
    return not _traffic_in(s.seen, possession_of(s))


def _is_sound(s: Situation) -> bool:
    return not _miscounting(s.seen, possession_of(s))


def _marking(citation: str, *, on_sight: bool) -> Step:
    def is_due(s: Situation) -> bool:
        possession = possession_of(s)
        bare = job_is("waiting")(s) and not possession.marked
        return is_held(s) and _is_on_sight(possession) is on_sight and bool(bare or is_open_to_trains(s))

    return must(citation, possessions.MarkWorksite, again=True, when=is_due, takes=60)


_done = job_is("done")

TAKE_AND_GIVE_BACK = Procedure(
    "TSF 23.2",
    starts_on=(Sign.WORK_DUE, possessions.RequestPossession),
    only_if=lambda s: is_a(Possession)(s) and _is_waiting(s),
    steps=[
        *asking("TSF 23.2.1", possessions.RequestPossession, _is_waiting),
        option("TSF 22.4.3", possessions.CancelPossession),
        may(
            "TSF 23.1",
            possessions.DeclinePossession,
            again=True,
            when=lambda s: _is_asked_for(s) and not may_be_given(s),
        ),
        may(
            "TSF 23.2.2",
            possessions.CloseApproach,
            again=True,
            when=lambda s: may_be_given(s) and not (_is_empty(s) or s.seen.is_blocked(s.subject, "entry")),
            takes=5,
        ),
        may(
            "TSF 23.2.2",
            signaller.BlockArea,
            again=True,
            when=lambda s: may_be_given(s) and _is_empty(s) and is_open(s),
        ),
        may(
            "TSF 23.2.2",
            signals.ClearStoredRoutes,
            each=lambda s: [terms.signal(one.id) for one in stored_into(s.seen, possession_of(s).sections)],
            again=True,
            when=may_be_given,
        ),
        must(
            "TSF 23.2.2",
            possessions.GrantPossession,
            unless=(possessions.DeclinePossession,),
            when=lambda s: may_be_given(s) and _is_empty(s) and not (is_open(s) or unlinked(s.seen, s.subject)),
            takes=20,
        ),
        must("TSF 23.2.2", signaller.WriteLog, after=(possessions.GrantPossession,)),
        must("TSF 8.7", possessions.WriteLogbook, after=(possessions.GrantPossession,)),
        _marking("TSF 23.3", on_sight=False),
        _marking("TSF 23.4", on_sight=True),
        *the_job("TSF 23.1", lambda s: possession_of(s).marked),
        may(
            "TSF 24.3",
            possessions.PutMachineOnTrack,
            when=wants_its_machine,
            takes=30,
        ),
        must(
            "TSF 23.2.3",
            possessions.ReportOverrun,
            again=True,
            when=lambda s: possession_of(s).overrun,
            takes=20,
            within=AT_ONCE,
        ),
        must("TSF 8.9", teams.ReportWorkDone, when=has_work_to_report, takes=60),
        may(
            "TSF 23.8",
            possessions.TakeMachineOffTrack,
            again=True,
            when=has_left_its_machine,
            takes=45,
        ),
        must("TSF 23.8", possessions.ReportLimitation, again=True, when=lambda s: has_untold_limit(s.id, s.seen)),
        start("TSF 23.8", DANGER, after=(possessions.ReportLimitation,), each=limited_places),
        may(
            "TSF 23.8",
            possessions.RemoveBoards,
            again=True,
            when=has_left_only_its_boards,
            takes=30,
        ),
        may("TSF 22.4.3", possessions.CancelPossession, when=lambda s: _done(s) and _is_waiting(s)),
        must(
            "TSF 23.8",
            possessions.ReportTrackFree,
            when=lambda s: is_held(s) and is_cleared(s) and not _vehicle_in(s.seen, possession_of(s)),
            takes=20,
        ),
        must(
            "TSF 18.4.2",
            signaller.InformMaintenance,
            after=(possessions.ReportTrackFree,),
            each=lambda s: [terms.place(section.id) for section in _miscounting(s.seen, possession_of(s))],
        ),
        must(
            "TSF 23.8",
            possessions.LiftPossession,
            after=(possessions.ReportTrackFree,),
            when=lambda s: is_held(s) and _is_sound(s),
        ),
        may(
            "TSF 23.8",
            signaller.UnblockArea,
            again=True,
            when=lambda s: possession_of(s).stage is Stage.ENDED and s.seen.is_blocked(s.subject),
        ),
    ],
    until=lambda s: possession_of(s).stage is Stage.ENDED,
    wakes=time_is_up_at,
)

CIRCULAR = Procedure(
    "TSF 22.4",
    starts_on=(Sign.WORK_PLANNED,),
    only_if=is_a(Possession),
    steps=[must("TSF 12.2.4", signaller.WriteLog, takes=5)],
    until=always,
)

HAND_OVER = Procedure(
    "TSF 23.2",
    starts_on=(possessions.HandOverPossession,),
    steps=[
        must("TSF 23.2.4", possessions.ReportHandover, takes=30),
        must("TSF 23.2.4", possessions.WriteLogbook),
    ],
    until=always,
)

FOR_A_REPAIR = planning_for_a_repair(
    "TSF 22.4.8", TAKE_AND_GIVE_BACK, ask="TSF 27.2.5", answer="TSF 22.4.8", take="TSF 22.4.6"
)
