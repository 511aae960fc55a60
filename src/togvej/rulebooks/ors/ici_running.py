"""A work train under way: its lamps, its arrival, its faults, and clearing snow."""

from togvej.layout.routes import Route
from togvej.operations import shunts, terms
from togvej.operations.acts import driver, ici, restrictions, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must, start
from togvej.operations.terms import Cap, Danger, Finding, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, concerning, finding, found
from togvej.rulebooks.common.driving import keeps_to
from togvej.rulebooks.common.mishaps import examining, reporting, telling
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.ors.end_points import PASS_END_POINT, needs_order
from togvej.rulebooks.ors.failed_trains import ASSIST
from togvej.rulebooks.ors.formations import way_is_kept_until
from togvej.rulebooks.ors.ici_preparation import PREPARE
from togvej.rulebooks.ors.incidents import REPORT_INCIDENT, others_approach
from togvej.rulebooks.ors.protection import STOP_TRAINS
from togvej.signalling.ici import untold
from togvej.trains.train import Train
from togvej.units import KMH, figure

green_allows_seventy = keeps_to("ORS Def.213", Cap.GREEN)
yellow_allows_what_is_signed = keeps_to("ORS Def.216", Cap.YELLOW)
no_overlap_allows_forty = keeps_to("ORS Def.776", Cap.NO_OVERLAP)
the_way_is_kept_until_the_snow_is_cleared = way_is_kept_until(
    "ORS PS.621", ici.PermitSnowClearing, ici.ReportSnowCleared
)


@clause("ORS Def.219", driver.PassEndPoint)
def stop_at_red(_: driver.PassEndPoint, cab: Cab) -> Reason | None:
    return reason(Why.RED_LAMP, train=cab.train) if cab.panel and not cab.on_order else None


@clause("ORS Def.418", driver.DriveOn)
def an_alarm_keeps_the_train_at_rest(_: driver.DriveOn, cab: Cab) -> Reason | None:
    return reason(Why.ALARM_SOUNDS, train=cab.train) if cab.panel and cab.panel.alarm else None


@clause("ORS Def.439", driver.CutOut)
def cut_out_only_with_leave(_: driver.CutOut, cab: Cab) -> Reason | None:
    return reason(Why.NO_LEAVE) if cab.panel and not cab.may_cut_out else None


@clause("ORS PS.1033", ici.SwitchOnIci)
def it_stays_cut_out_until_a_technician_has_passed_it(_: ici.SwitchOnIci, cab: Cab) -> Reason | None:
    return reason(Why.UNIT_UNSOUND, train=cab.train) if cab.panel and cab.panel.cut_out else None


@clause("ORS Def.189", ici.SecureStock)
def nothing_is_parked_foul_of_points(_: ici.SecureStock, cab: Cab) -> Reason | None:
    return reason(Why.FOULS_POINTS, train=cab.train, points=cab.fouls) if cab.fouls else None


@clause("ORS Def.317", ici.SecureStock)
def and_a_train_has_a_metre_to_spare(_: ici.SecureStock, cab: Cab) -> Reason | None:
    return reason(Why.FOULS_POINTS, train=cab.train, points=cab.crowds) if cab.crowds else None


@clause("ORS PS.2208", ici.ReportRunEnded)
def the_signaller_hears_that_it_is_parked(act: ici.ReportRunEnded, cab: Cab) -> Reason | None:
    return reason(Why.PARKING_UNTOLD, train=cab.train) if cab.parks and not act.parked else None


def _given_to(act: signaller.SetRoute, seen: SignallerView) -> tuple[Train | None, list[Route]]:
    """The ICI vehicle, if any, that a route is for."""
    routes = seen.routes_of(act)
    number = act.train or (seen.next_from(routes[0]) if routes else None)
    train = seen.trains[number].train if number else None
    return (train if train and train.stock.ici else None), routes


@clause("ORS PS.2448", signaller.SetRoute)
def the_driver_hears_first_that_there_is_no_overlap(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    train, routes = (None, []) if act.overlap else _given_to(act, seen)
    lacks = train and routes and routes[-1].overlap and not seen.traffic.journeys[train].may_lack_overlap
    return reason(Why.OUT_OF_ORDER, act=ici.TellNoOverlap.name) if lacks else None


@clause("ORS Def.79", signaller.SetRoute)
def and_of_a_restriction_that_has_no_board(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    train, routes = _given_to(act, seen) if seen.traffic.interlocking.restrictions else (None, [])
    speeds = [speed for route in routes if train for speed in untold(seen.traffic.interlocking, route, train).values()]
    return reason(Why.SPEED_UNTOLD, train=train.number, limit=figure(min(speeds) / KMH)) if train and speeds else None


@clause("ORS Def.479", signaller.SetRoute, signaller.OrderProceed)
def an_exceptional_load_keeps_to_its_permit(
    act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView
) -> Reason | None:
    if isinstance(act, signaller.SetRoute):
        train, routes = _given_to(act, seen)
    else:
        train = seen.trains[act.train].train
        routes = way_of(act, seen) if train.stock.permit else []
    form = train and seen.desk.latest(ici.RequestRun, terms.train(train.number))
    barred = train.stock.permit.barred if train and train.stock.permit and form and form.exceptional else ()
    track = next(
        (span.track.id for route in routes for span in route.path if span.length and span.track.id in barred), None
    )
    return reason(Why.OUT_OF_GAUGE, train=train.number, place=track) if train and track else None


@clause("ORS PS.617", ici.PermitSnowClearing)
def the_track_ahead_is_the_ploughs_alone(act: ici.PermitSnowClearing, seen: SignallerView) -> Reason | None:
    route = shunts.next_route(seen, act.train)
    there = (*seen.trains_on(route), *(given.train for given in seen.permissions_on(route, act.train))) if route else ()
    return next((reason(Why.AREA_AUTHORISED, train=other) for other in there if other != act.train), None)


@clause("ORS Def.436", ici.PermitSnowClearing)
def and_so_is_the_section_behind(act: ici.PermitSnowClearing, seen: SignallerView) -> Reason | None:
    behind = seen.trains[act.train].train.way.occupied
    if not set(behind) <= set(seen.way_kept_for(act.train)):
        return reason(Why.OUT_OF_ORDER, act=ici.ReserveForSnow.name)
    return next(
        (reason(Why.AREA_OCCUPIED, train=other) for other in seen.trains_in(behind) if other != act.train), None
    )


def _has_asked(s: Situation) -> bool:
    return s.id in s.seen.desk.positions


def _speed_to_tell(s: Situation) -> Act | None:
    route = shunts.next_route(s.seen, s.id) if s.seen.waits_for(s.id, Why.SPEED_UNTOLD) else None
    names = untold(s.seen.traffic.interlocking, route, s.seen.trains[s.id].train) if route else {}
    return next((restrictions.TellSpeed(train=s.id, work=name) for name in names), None)


def _lacks_overlap(s: Situation) -> bool:
    return s.seen.waits_for(s.id, Why.NO_OVERLAP)


NO_OVERLAP = Procedure(
    "ORS PS.2443",
    steps=[must("ORS PS.2448", ici.TellNoOverlap, when=_lacks_overlap, takes=15)],
    until=always,
)

HELD_AT_A_MARKER = Procedure(
    "ORS PS.1018",
    starts_on=(Sign.NO_AUTHORITY,),
    only_if=lambda s: s.cab.panel,
    steps=[
        must("ORS PS.1022", driver.RequestAuthority, when=lambda s: s.cab.stands and not _has_asked(s)),
        start("ORS PS.1023", NO_OVERLAP, when=lambda s: _has_asked(s) and _lacks_overlap(s)),
        must(
            "ORS Def.79",
            restrictions.TellSpeed,
            again=True,
            when=lambda s: _has_asked(s) and _speed_to_tell(s),
            fill=_speed_to_tell,
        ),
        must(
            "ORS PS.1023",
            ici.TellDelay,
            unless=(signaller.SetRoute,),
            when=lambda s: _has_asked(s) and s.seen.waits_for(s.id, Why.AWAITS_ROUTE),
            takes=60,
        ),
        start("ORS PS.1024", PASS_END_POINT, when=lambda s: _has_asked(s) and needs_order(s)),
    ],
    until=always,
)


def _is_parked(s: Situation) -> object:
    return (report := s.latest(ici.ReportRunEnded)) and report.parked


ARRIVE = Procedure(
    "ORS PS.1036",
    starts_on=(Sign.RUN_ENDED,),
    steps=[
        must("ORS PS.1039", ici.SwitchOffIci, when=lambda s: s.cab.stands, takes=5),
        must("ORS PS.1040", ici.ReportRunEnded, after=(ici.SwitchOffIci,), takes=15),
        must("ORS Def.188", ici.SecureStock, after=(ici.ReportRunEnded,), when=lambda s: s.cab.parks, takes=30),
        must("ORS Def.793", ici.ProtectParked, after=(ici.ReportRunEnded,), when=_is_parked),
        start("ORS PS.2466", PREPARE, after=(ici.ReportRunEnded,), when=lambda s: s.seen.trains[s.id].next_call),
    ],
    until=lambda s: s.did(ici.ReportRunEnded),
)


def _sounds(s: Situation) -> bool:
    return bool(s.cab.panel and s.cab.panel.alarm)


def _is_back_on_its_lamps(s: Situation) -> bool:
    return not s.seen.trains[s.id].awaits_order and not s.cab.on_order


ALARM = Procedure(
    "ORS PS.1050",
    starts_on=(Sign.ICI_ALARM,),
    steps=[
        must("ORS PS.1053", driver.StopTrain, when=_sounds, takes=1, within=AT_ONCE),
        must("ORS PS.1053", ici.ReportIciAlarm, when=lambda s: s.cab.stands, takes=15),
        must("ORS PS.1053", ici.AcknowledgeAlarm, after=(ici.ReportIciAlarm,), strict=True, when=_sounds, takes=5),
        start("ORS PS.1055", STOP_TRAINS, when=others_approach),
        start("ORS PS.2293", REPORT_INCIDENT, after=(ici.ReportIciAlarm,), when=concerning(Danger.OVERRUN)),
        start("ORS PS.1056", PASS_END_POINT, again=True, when=needs_order),
    ],
    until=lambda s: not _sounds(s) and _is_back_on_its_lamps(s),
)


def _is_unsound(s: Situation) -> bool:
    return bool(s.cab.panel and not s.cab.panel.sound)


def _is_still_in(s: Situation) -> bool:
    return _is_unsound(s) and not s.seen.trains[s.id].cut_out


def _has_reached_a_platform(s: Situation) -> bool:
    return s.seen.trains[s.id].at_platform and not s.cab.on_order


ICI_FAULT = Procedure(
    "ORS PS.1029",
    starts_on=(Sign.ICI_FAULT, driver.CutOut),
    only_if=lambda s: s.cab.panel,
    steps=[
        must("ORS PS.1032", driver.StopTrain, when=_is_still_in, takes=2, within=AT_ONCE),
        must("ORS PS.1032", ici.RequestIciCutOut, when=lambda s: _is_still_in(s) and s.cab.stands, takes=20),
        may("ORS Def.439", signaller.PermitCutOut, after=(ici.RequestIciCutOut,), when=_is_still_in, takes=20),
        may("ORS Def.439", driver.CutOut, after=(signaller.PermitCutOut,), when=_is_still_in, takes=15),
        start("ORS PS.1034", PASS_END_POINT, again=True, when=needs_order),
        may(
            "ORS PS.1033",
            ici.ApproveIci,
            when=lambda s: s.seen.trains[s.id].cut_out and _has_reached_a_platform(s),
            takes=600,
        ),
    ],
    until=lambda s: not _is_unsound(s),
)

_defective = found(Finding.DEFECTIVE)

OTHER_FAULT = Procedure(
    "ORS PS.2210",
    starts_on=(Sign.ICI_TRAIN_FAULT,),
    steps=[
        reporting("ORS PS.2213"),
        must(
            "ORS PS.2214",
            signaller.OrderStay,
            after=(driver.ReportFault,),
            when=lambda s: s.seen.stands(s.id) and not finding(s),
            takes=30,
        ),
        must("ORS PS.2214", signaller.WriteLog, after=(driver.ReportFault,)),
        examining("ORS PS.2215"),
        telling("ORS PS.2215"),
        start("ORS PS.2216", PASS_END_POINT, again=True, when=lambda s: needs_order(s) and not _defective(s)),
        start("ORS PS.2217", PASS_END_POINT, again=True, when=lambda s: needs_order(s) and _defective(s)),
        may(
            "ORS PS.2217", signaller.CancelTrain, when=lambda s: _defective(s) and _has_reached_a_platform(s), takes=20
        ),
        start("ORS PS.2217", ASSIST, after=(driver.ReportFinding,), when=found(Finding.IMMOBILE)),
    ],
    until=lambda s: finding(s) and s.id not in s.seen.desk.failed and _is_back_on_its_lamps(s) and not s.cab.stay_order,
)


def _snow_is_left(s: Situation) -> bool:
    blocked = s.seen.traffic.interlocking.blocked
    return any(block.kind == "snow" for section in s.seen.way_kept_for(s.id) for block in blocked[section])


CLEAR_SNOW = Procedure(
    "ORS PS.610",
    starts_on=(Sign.SNOW_AHEAD, ici.ReportReadyToClear),
    steps=[
        must("ORS PS.615", ici.ReportReadyToClear, when=lambda s: s.seen.waits_for(s.id, Why.SNOWED_IN), takes=20),
        must(
            "ORS PS.617",
            ici.ReserveForSnow,
            after=(ici.ReportReadyToClear,),
            when=lambda s: not the_track_ahead_is_the_ploughs_alone.check(ici.PermitSnowClearing(train=s.id), s.seen),
        ),
        may("ORS PS.617", ici.PermitSnowClearing, after=(ici.ReserveForSnow,)),
        must("ORS PS.618", ici.RequestRunUp, after=(ici.PermitSnowClearing,), when=lambda s: s.cab.snowed_in, takes=20),
        must("ORS PS.619", ici.PermitRunUp, after=(ici.RequestRunUp,), strict=True, takes=20),
        may(
            "ORS PS.618", ici.ChargeDrift, after=(ici.PermitRunUp,), when=lambda s: s.cab.stands and not s.cab.on_order
        ),
        must(
            "ORS PS.620",
            ici.ReportSnowCleared,
            after=(ici.PermitSnowClearing,),
            when=lambda s: not (_snow_is_left(s) or s.cab.on_order),
        ),
        may(
            "ORS PS.621",
            signaller.UnblockArea,
            after=(ici.ReportSnowCleared,),
            fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
        ),
    ],
    until=lambda s: s.did(ici.ReportSnowCleared) or not (s.seen.trains[s.id].refusal or s.did(ici.ReportReadyToClear)),
)
