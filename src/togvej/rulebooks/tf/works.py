"""Work in the track on either side of the border (5.2), near the overhead line (2.7.2), and axle counters (7.4.2)."""

from dataclasses import replace

from togvej.layout.graph import TUNNEL, Path
from togvej.layout.paths import shared_length
from togvej.operations import centres, sites, terms
from togvej.operations.acts import borders, link, possessions, shunting, signaller, signals, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.safety import Bound
from togvej.operations.terms import Role, Sign, Subject
from togvej.operations.works import Job, Possession, Stage, Team, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.checks import assumed
from togvej.rulebooks.assumed.tables import borrowed, declining
from togvej.rulebooks.common import wires
from togvej.rulebooks.common.conditions import is_a, only_after
from togvej.rulebooks.common.gates import is_held, is_hindered_for, letting_go, not_done, whenever
from togvej.rulebooks.common.movements import before_it
from togvej.rulebooks.common.possessed import possession_of
from togvej.rulebooks.common.repairs import disturbed
from togvej.rulebooks.common.worksites import before_work, job_is
from togvej.rulebooks.tf.link import BRIDGE, DANISH, ISLAND, SWEDISH, exit_block_signals, sections_in
from togvej.rulebooks.tsf import infrastructure, overhead_line
from togvej.units import EPSILON, figure

RESPECT_DISTANCE = Bound("TF 2.7.2.1.2", 1.75)
_BY_SIDE = {SWEDISH: "TF 5.2.1", DANISH: "TF 5.2.2"}


def _sides(work: Work) -> set[Role]:
    return {Role(span.track.centre) for span in work.path if span.length > EPSILON}


def _in(work: Work, zone: str) -> bool:
    return any(span.track.zone == zone for span in work.path if span.length > EPSILON)


def keeps_from_the_wire(citation: str, *, by_hand: bool) -> list[Clause]:
    def check(work: Work, job: Job, _: SignallerView) -> Reason | None:
        least = RESPECT_DISTANCE.value + job.tool_length
        applies = SWEDISH in _sides(work) and job.tools.endswith("tools") is by_hand and not job.isolation
        near = applies and job.to_live is not None and job.to_live < least - EPSILON
        return reason(Why.TOO_NEAR_WIRE, work=work.id, metres=figure(least)) if near else None

    return cite(citation, before_work(check))


OVERHEAD_LINE = [
    *keeps_from_the_wire("TF 2.7.2.1.1", by_hand=False),
    *keeps_from_the_wire(RESPECT_DISTANCE.clause, by_hand=True),
    *assumed(
        "TF 2.7.2.2",
        overhead_line.nobody_goes_in_before_it_is_earthed,
        wires.passengers_stay_on_board_near_a_torn_wire,
        wires.nor_right_up_to_a_dead_one,
    ),
]


@before_work
def _a_lookout_is_only_for_signal_work(work: Work, job: Job, _: SignallerView) -> Reason | None:
    banned = isinstance(work, Team) and _in(work, BRIDGE) and job.purpose != "signal_work"
    return reason(Why.WORK_NOT_ALLOWED, work=work.id) if banned else None


def deals_with_its_own_centre(side: Role) -> Clause:
    def check(message: WorkMessage, seen: SignallerView) -> Reason | None:
        elsewhere = message.centre is not side and _sides(seen.desk.works[message.work]) == {side}
        return reason(Why.OTHER_CENTRE, centre=side) if elsewhere else None

    return Clause(_BY_SIDE[side], (possessions.FromManager, possessions.ToManager), check)


ON_EITHER_SIDE = [*cite("TF 5.2.1", _a_lookout_is_only_for_signal_work), *map(deals_with_its_own_centre, _BY_SIDE)]


@clause("TF 5.2.3", possessions.GrantPossession)
def work_on_the_border_is_split(act: possessions.GrantPossession, seen: SignallerView) -> Reason | None:
    return reason(Why.ON_BOTH_SIDES, work=act.work) if len(_sides(seen.desk.works[act.work])) > 1 else None


def _tunnel_tracks_beside(seen: SignallerView, path: Path) -> list[str | None]:
    """Those that join the stretch between an exit block signal and the border, where a path lies on that stretch."""
    leading = (route for signal in exit_block_signals(seen.layout) for route in seen.layout.routes[signal])
    stretches = (tuple(span for span in route.path if span.track.zone == ISLAND) for route in leading)
    return list(dict.fromkeys(one[-1].track.number for one in stretches if shared_length(one, path) > EPSILON))


def _unhindered(seen: SignallerView, path: Path, after: Act | None = None) -> Reason | None:
    unheld = (number for number in _tunnel_tracks_beside(seen, path) if not is_held(seen, TUNNEL, number, after))
    return next((reason(Why.TRACK_NOT_HELD, zone=TUNNEL, track=number or "") for number in unheld), None)


@clause("TF 5.2.1.1", possessions.GrantPossession)
def the_tunnel_track_that_joins_it_is_hindered(act: WorkMessage, seen: SignallerView) -> Reason | None:
    return _unhindered(seen, seen.desk.works[act.work].path)


@before_it("TF 5.2.1.1", shunting.PermitShunt)
def and_so_for_shunting_there(_: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return _unhindered(seen, movement.route.path)


@clause("TF 5.2.1.1", borders.AllowRoutes)
def and_it_stays_hindered(act: borders.AllowRoutes, seen: SignallerView) -> Reason | None:
    held = (one for one in seen.desk.all(Possession) if one.in_force and not _unhindered(seen, one.path))
    return next((reason(Why.STILL_NEEDED, site=one.id) for one in held if _unhindered(seen, one.path, act)), None)


@clause("TF 5.2.1.2", possessions.PutMachineOnTrack)
def the_next_track_is_closed_at_the_strails(act: WorkAct, seen: SignallerView) -> Reason | None:
    own = seen.desk.work(Possession, act.work)
    beside = tuple(span for span in sites.alongside(own.worksite, seen.layout) if span.track.number)
    closed = any(one.stage is Stage.ESTABLISHED and one.meets(beside) for one in seen.desk.all(Possession))
    return reason(Why.NEXT_TRACK_OPEN, work=own.id) if _in(own, ISLAND) and beside and not closed else None


@clause("TF 5.2.2.1", teams.StartWork, possessions.ReportTrackFree)
def work_in_the_tunnel_is_covered_while_it_lasts(act: WorkAct, seen: SignallerView) -> Reason | None:
    work = seen.desk.works[act.work]
    wrong = (act.work in seen.desk.border.covered) is not isinstance(act, teams.StartWork)
    return not_done(link.PressCover) if isinstance(work, Possession) and _in(work, TUNNEL) and wrong else None


def _telling_the_other(side: Role) -> list[Step]:
    def applies(s: Situation) -> bool:
        own = possession_of(s)
        return _sides(own) == {side} and (_in(own, ISLAND) or side is DANISH)

    return [
        must(_BY_SIDE[side], borders.ReportPossession, after=(possessions.GrantPossession,), when=applies, by=side),
        must(_BY_SIDE[side], borders.ReportLifted, after=(possessions.LiftPossession,), when=applies, by=side),
    ]


def _is_by_the_border(s: Situation) -> bool:
    own = possession_of(s)
    return bool(_tunnel_tracks_beside(s.seen, own.path)) and _sides(own) == {SWEDISH} and own.stage < Stage.ENDED


def _hinder(s: Situation) -> Act | None:
    wanted = _is_by_the_border(s) and s.did(borders.AgreePossession) and not is_hindered_for(s)
    numbers = _tunnel_tracks_beside(s.seen, possession_of(s).path) if wanted else []
    return (
        borders.HinderRoutes(zone=TUNNEL, track=numbers[0] if len(numbers) == 1 else None, work=s.id)
        if numbers
        else None
    )


def _cover(s: Situation) -> Act | None:
    own, pressed = possession_of(s), s.id in s.seen.desk.border.covered
    wanted = own.stage is Stage.ESTABLISHED and not (job_is("done")(s) and not own.marked)
    return link.PressCover(work=s.id, remove=pressed) if _in(own, TUNNEL) and wanted is not pressed else None


POSSESSION = Procedure(
    "TF 5.2.2",
    starts_on=(possessions.RequestPossession,),
    only_if=is_a(Possession),
    steps=[
        declining("TF 5.2.3", lambda _, own: len(_sides(own)) > 1),
        may("TF 5.2.1.1", borders.AgreePossession, when=_is_by_the_border, by=SWEDISH, takes=20),
        whenever("TF 5.2.1.1", Force.MUST, borders.HinderRoutes, _hinder, by=DANISH, takes=5),
        whenever("TF 5.2.2.1", Force.MAY, link.PressCover, _cover, takes=20),
        *_telling_the_other(SWEDISH),
        *_telling_the_other(DANISH),
        letting_go("TF 5.2.1.1", lambda s: possession_of(s).stage is Stage.ENDED, DANISH),
    ],
    until=lambda s: possession_of(s).stage is Stage.ENDED,
)


def _tunnel_track(seen: SignallerView, site: Subject) -> str | None:
    """The number of the one that a section is part of."""
    tracks = seen.tracks_of(site) if site.kind == "place" and not seen.section(site.id).junctions else []
    return next((track.number for track in tracks if track.zone == TUNNEL), None)


def _follows_a_possession(seen: SignallerView, number: str | None) -> bool:
    """No train has come in since the track was reported free."""
    ground, last = seen.layout.zone(TUNNEL, number), seen.desk.border.entered.get((TUNNEL, number), ())[:1]
    freed = (
        seen.desk.time_of(possessions.ReportTrackFree, terms.work(p.id))
        for p in seen.desk.all(Possession)
        if p.meets(ground)
    )
    return any(time > max((one.time for one in last), default=0.0) for time in freed)


@clause("TF 7.4.2", signaller.ResetAxleCounter)
def the_tunnel_is_reset_from_its_panels(act: Act, seen: SignallerView) -> Reason | None:
    return not_done(link.PrepareReset) if _tunnel_track(seen, seen.subjects_of(act)[0]) else None


with_the_station_masters_leave = only_after("TF 7.4.2", link.PrepareReset, signals.PermitReset, since=link.PrepareReset)


@clause("TF 7.4.2", signals.PermitReset)
def which_is_his_alone_to_give(act: signals.PermitReset, seen: SignallerView) -> Reason | None:
    return None if act.role is DANISH else reason(Why.OTHER_CENTRE, centre=DANISH)


@clause("TF 5.2.2.2", signals.PermitReset)
def after_a_possession_the_block_is_held_first(act: signals.PermitReset, seen: SignallerView) -> Reason | None:
    number = _tunnel_track(seen, seen.subjects_of(act)[0])
    unheld = number and _follows_a_possession(seen, number) and not is_held(seen, TUNNEL, number)
    return reason(Why.TRACK_NOT_HELD, zone=TUNNEL, track=number or "") if unheld else None


@clause("TF 5.2.2.2", borders.AllowRoutes)
def until_a_train_has_cleared_it(act: borders.AllowRoutes, seen: SignallerView) -> Reason | None:
    for one in centres.hindrances_ended(seen, act):
        unswept = seen.traffic.interlocking.resetting.intersection(sections_in(seen, one.zone, one.track))
        if unswept and one.purpose.kind != "train" and not is_held(seen, one.zone, one.track, after=act):
            return reason(Why.SECTION_DISTURBED, section=min(section.id for section in unswept))
    return None


def _is_in_the_tunnel(s: Situation) -> object:
    return _tunnel_track(s.seen, s.subject)


def _is_to_be_reset(s: Situation) -> bool:
    section = s.seen.section(s.id)
    possessed = any(one.in_force and section in one.sections for one in s.seen.desk.all(Possession))
    return disturbed(s) and not (
        possessed or s.did(link.PrepareReset) or section in s.seen.traffic.interlocking.resetting
    )


def _hold_the_block(s: Situation) -> Act | None:
    number = _tunnel_track(s.seen, s.subject)
    wanted = _is_to_be_reset(s) and _follows_a_possession(s.seen, number) and not is_held(s.seen, TUNNEL, number)
    return borders.HinderRoutes(zone=TUNNEL, track=number, section=s.id) if wanted else None


def _was_swept(s: Situation) -> bool:
    waiting = s.seen.traffic.interlocking.resetting
    return not _is_to_be_reset(s) and waiting.isdisjoint(sections_in(s.seen, TUNNEL, _tunnel_track(s.seen, s.subject)))


RESET_IN_THE_TUNNEL = Procedure(
    "TF 7.4.2",
    starts_on=(Sign.SECTION_DISTURBED,),
    only_if=_is_in_the_tunnel,
    steps=[
        whenever("TF 5.2.2.2", Force.MAY, borders.HinderRoutes, _hold_the_block, by=DANISH, takes=5),
        may("TF 7.4.2", signals.PermitReset, when=_is_to_be_reset, takes=30),
        may("TF 7.4.2", link.PrepareReset, after=(signals.PermitReset,), when=_is_to_be_reset, takes=180),
        letting_go("TF 5.2.2.2", _was_swept, DANISH),
        may(
            "TF 7.4.2",
            signaller.InformMaintenance,
            when=lambda s: disturbed(s) and s.did(link.PrepareReset) and _was_swept(s),
        ),
    ],
    until=lambda s: not (disturbed(s) or is_hindered_for(s)),
)

RESET_ELSEWHERE = replace(borrowed(infrastructure.RESET), only_if=lambda s: not _is_in_the_tunnel(s))
