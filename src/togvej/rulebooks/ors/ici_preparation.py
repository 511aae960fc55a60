"""Making a work train ready, and agreeing its run (PS.996 to PS.1005, PS.2243)."""

from togvej.operations import terms
from togvej.operations.acts import driver, ici
from togvej.operations.acts.base import Act, TrainMessage
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab, Panel
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, Step, may, must, start
from togvej.operations.terms import Cap, Restraint, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.driving import keeps_to, stays_for, the_load_is_declared
from togvej.rulebooks.ors import brakes
from togvej.rulebooks.ors.formations import MOVE_DEFECTIVE_STOCK
from togvej.rulebooks.ors.shunting_bounds import LEAVE
from togvej.trains.stock import Wagon

a_run_is_agreed_first = stays_for("ORS PS.1002", Why.NO_RUN, Restraint.NO_RUN)
keep_to_the_brake_sheet = keeps_to("ORS PS.2262", Cap.BRAKE_SHEET)


def sheet_for(vehicles: tuple[Wagon, ...]) -> brakes.BrakeSheet:
    positions = {brake.value.lower(): brake for brake in brakes.Brake}
    return brakes.judge_brakes(
        brakes.Vehicle(w.name, w.length, w.weight, w.brake_weight, positions[w.brake], has_r=w.has_r) for w in vehicles
    )


def _unfit(vehicles: tuple[Wagon, ...], train: str, *citations: str) -> Reason | None:
    broken = vehicles and not set(citations).isdisjoint(sheet_for(vehicles).clauses)
    return reason(Why.BRAKES_UNFIT, train=train) if broken else None


def _flatters(issued: ici.IssueBrakeSheet, vehicles: tuple[Wagon, ...]) -> Reason | None:
    true = sheet_for(vehicles)
    wrong = (issued.brake_percent or 0) > true.brake_percent or issued.speed > true.max_speed
    return reason(Why.SHEET_WRONG, train=issued.train) if wrong else None


def before_the_sheet(citation: str, *also: str) -> Clause:
    def check(act: ici.IssueBrakeSheet, seen: SignallerView) -> Reason | None:
        return _unfit(seen.trains[act.train].vehicles, act.train, citation, *also)

    return Clause(citation, (ici.IssueBrakeSheet,), check)


def before_accepting_it(citation: str) -> Clause:
    return Clause(citation, (ici.AcceptBrakeSheet,), lambda _, cab: _unfit(cab.vehicles, cab.train, citation))


the_train_is_within_length_and_weight = before_the_sheet("ORS PS.2255", "ORS Def.471")
it_has_half_its_weight_in_brakes = before_the_sheet("ORS Def.463")
little_of_that_is_in_g = before_the_sheet("ORS Def.468")
few_wagons_are_in_p_among_r = before_the_sheet("ORS Def.472")
all_that_have_r_are_in_it = before_the_sheet("ORS Def.473")
the_driver_checks_the_percentage = before_accepting_it("ORS Def.462")
a_long_or_heavy_train_is_in_g = before_accepting_it("ORS PS.2256")


@clause("ORS PS.2261", ici.IssueBrakeSheet)
def the_sheet_is_true_and_follows_a_test(act: ici.IssueBrakeSheet, seen: SignallerView) -> Reason | None:
    if not seen.desk.is_newer(ici.TestBrakes, ici.SetBrakes, terms.train(act.train)):
        return reason(Why.OUT_OF_ORDER, act=ici.TestBrakes.name)
    return _flatters(act, seen.trains[act.train].vehicles)


@clause("ORS PS.2262", ici.AcceptBrakeSheet)
def the_driver_checks_the_sheet(_: ici.AcceptBrakeSheet, cab: Cab) -> Reason | None:
    return _flatters(cab.sheet, cab.vehicles) if cab.sheet else None


@clause("ORS Def.247", ici.AcknowledgeSelfTest)
def a_failed_self_test_is_not_signed_for(_: ici.AcknowledgeSelfTest, cab: Cab) -> Reason | None:
    return reason(Why.UNIT_UNSOUND, train=cab.train) if cab.panel and not cab.panel.sound else None


@clause("ORS PS.1000", ici.RequestRun)
def the_train_is_safe_and_ready(_: ici.RequestRun | None, cab: Cab) -> Reason | None:
    if not cab.ready:
        return reason(Why.NOT_READY, train=cab.train)
    return reason(Why.NO_SHEET, train=cab.train) if cab.vehicles and Cap.BRAKE_SHEET not in cab.caps else None


@clause("ORS Def.409", ici.RequestRun, ici.ReportReady)
def the_blue_lamp_is_steady(_: TrainMessage | None, cab: Cab) -> Reason | None:
    return reason(Why.LAMP_NOT_STEADY, train=cab.train) if cab.panel and not cab.panel.lamp_steady else None


dangerous_goods_are_on_the_form = clause("ORS PS.2270", ici.RequestRun)(the_load_is_declared)


@clause("ORS Def.478", ici.RequestRun)
def so_is_an_exceptional_transport(act: ici.RequestRun, cab: Cab) -> Reason | None:
    return reason(Why.LOAD_UNDECLARED, train=cab.train) if cab.stock.permit and not act.exceptional else None


@clause("ORS Def.359", ici.StartRun)
def the_vehicle_has_its_id_on_the_screen(act: ici.StartRun, seen: SignallerView) -> Reason | None:
    return None if act.train in seen.desk.named else reason(Why.OUT_OF_ORDER, act=ici.AttachId.name)


def switched_off_before(citation: str, kind: type[Act]) -> Clause:
    def check(_: Act, cab: Cab) -> Reason | None:
        return reason(Why.OUT_OF_ORDER, act=ici.SwitchOffIci.name) if cab.panel and cab.panel.on else None

    return Clause(citation, (kind,), check)


the_panel_is_off_for_the_new_driver = switched_off_before("ORS PS.2247", ici.CheckForm)
and_when_the_train_is_left = switched_off_before("ORS Def.406", ici.SecureStock)


def _reaches_the_main_line(seen: SignallerView, train: str) -> bool:
    journey = seen.traffic.journeys[seen.trains[train].train]
    waypoints = journey.stand.pattern.waypoints[journey.stand.place.next_call :]
    return any(all(p.path[0].track.border for p in w.station.platforms if w.is_at(p)) for w in waypoints)


def _is_unagreed(seen: SignallerView, train: str) -> bool:
    return _reaches_the_main_line(seen, train) and not seen.desk.is_newer(
        ici.AgreeRun, ici.RequestRun, terms.train(train)
    )


@clause("ORS PS.1010", ici.GrantRun)
def the_next_signaller_has_agreed_to_the_run(act: ici.GrantRun, seen: SignallerView) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=ici.AgreeRun.name) if _is_unagreed(seen, act.train) else None


def _is_exceptional(seen: SignallerView, train: str) -> bool:
    """A run that stays on this layout has one signaller, who already knows."""
    form = seen.desk.latest(ici.RequestRun, terms.train(train))
    return bool(form and form.exceptional) and _reaches_the_main_line(seen, train)


@clause("ORS PS.2465", ici.StartRun)
def every_signaller_has_signed_for_it(act: ici.StartRun, seen: SignallerView) -> Reason | None:
    unsigned = not seen.desk.is_newer(ici.AcknowledgeTransport, ici.RequestRun, terms.train(act.train))
    return (
        reason(Why.OUT_OF_ORDER, act=ici.AcknowledgeTransport.name)
        if unsigned and _is_exceptional(seen, act.train)
        else None
    )


def _is_ready(s: Situation) -> bool:
    rules = (the_train_is_safe_and_ready, the_blue_lamp_is_steady)
    return not s.cab.shunted and not any(rule.check(None, s.cab) for rule in rules)


def _may_start(s: Situation) -> bool:
    rules = (the_vehicle_has_its_id_on_the_screen, every_signaller_has_signed_for_it)
    return not any(rule.check(ici.StartRun(train=s.id), s.seen) for rule in rules)


START_THE_RUN = Procedure(
    "ORS PS.1018",
    starts_on=(ici.ReportReady,),
    steps=[must("ORS PS.1021", ici.StartRun, when=_may_start)],
    until=lambda s: s.did(ici.StartRun),
)

_asked = (ici.RequestRun,)

PLAN_THE_RUN = Procedure(
    "ORS PS.1005",
    starts_on=_asked,
    steps=[
        must("ORS PS.1008", ici.RequestRun, when=_is_ready, takes=40),
        must("ORS PS.1012", ici.AttachId, after=_asked, when=lambda s: s.id not in s.seen.desk.named, takes=5),
        must("ORS PS.1010", ici.AgreeRun, after=_asked, when=lambda s: _reaches_the_main_line(s.seen, s.id), takes=20),
        must(
            "ORS PS.2463", ici.AnnounceTransport, after=_asked, when=lambda s: _is_exceptional(s.seen, s.id), takes=20
        ),
        must("ORS PS.2464", ici.AcknowledgeTransport, after=(ici.AnnounceTransport,), takes=60),
        must("ORS PS.1013", ici.GrantRun, after=_asked, when=lambda s: not _is_unagreed(s.seen, s.id), takes=40),
        must("ORS PS.2186", ici.ReportReady, after=(ici.GrantRun,), strict=True, takes=15),
    ],
    until=lambda s: s.did(ici.ReportReady),
)

DANGEROUS_GOODS = Procedure(
    "ORS PS.2265",
    steps=[must("ORS PS.2270", ici.RequestRun, when=_is_ready, takes=40)],
    until=lambda s: s.did(ici.RequestRun),
)


def _sheet(s: Situation) -> Act | None:
    sheet = sheet_for(s.cab.vehicles)
    return ici.IssueBrakeSheet(train=s.id, speed=sheet.max_speed) if sheet.ok else None


BRAKE_SHEET = Procedure(
    "ORS PS.2258",
    steps=[
        may("ORS PS.2261", ici.IssueBrakeSheet, when=_sheet, fill=_sheet, takes=45),
        must("ORS PS.2262", ici.AcceptBrakeSheet, after=(ici.IssueBrakeSheet,), takes=15),
    ],
    until=lambda s: Cap.BRAKE_SHEET in s.cab.caps,
)


def _belongs_in_g(s: Situation) -> object:
    return _unfit(s.cab.vehicles, s.id, brakes.LONGEST_WITHOUT_G.clause)


BRAKE_TEST = Procedure(
    "ORS PS.2252",
    steps=[
        must(
            "ORS PS.2256",
            ici.SetBrakes,
            when=_belongs_in_g,
            fill=lambda s: ici.SetBrakes(train=s.id, setting="g"),
            takes=60,
        ),
        must("ORS PS.2255", ici.TestBrakes, when=lambda s: not _belongs_in_g(s), takes=90),
        start("ORS PS.2261", BRAKE_SHEET, after=(ici.TestBrakes,)),
    ],
    until=lambda s: s.did(ici.TestBrakes),
)


def _panel(s: Situation) -> Panel:
    assert s.cab.panel
    return s.cab.panel


def _signing_for_the_test() -> Step:
    return must(
        "ORS Def.247",
        ici.AcknowledgeSelfTest,
        again=True,
        when=lambda s: _panel(s).on and _panel(s).sound and not _panel(s).lamp_steady,
    )


def _is_to_be_switched_on(s: Situation) -> bool:
    """A unit that fails before the run has begun is cut out, and is switched on afresh once it has been passed."""
    is_off = not (s.cab.shunted or _panel(s).on or _panel(s).cut_out)
    return is_off and (not s.did(ici.SwitchOnIci) or s.awaits(ici.ApproveIci, ici.SwitchOnIci))


def _is_ici(s: Situation) -> bool:
    return s.cab.panel is not None


PREPARE = Procedure(
    "ORS PS.996",
    starts_on=(Sign.ICI_TAKEN_OVER,),
    steps=[
        must("ORS PS.1000", driver.PrepareTrain, takes=60),
        start("ORS PS.1000", BRAKE_TEST, when=lambda s: s.cab.vehicles and Cap.BRAKE_SHEET not in s.cab.caps),
        must(
            "ORS PS.1000",
            ici.SwitchOnIci,
            again=True,
            when=_is_to_be_switched_on,
        ),
        _signing_for_the_test(),
        start("ORS PS.16", MOVE_DEFECTIVE_STOCK, after=(driver.PrepareTrain,), when=lambda s: s.cab.ready is False),
        start("ORS PS.1001", LEAVE, after=(driver.PrepareTrain,), when=lambda s: s.cab.shunted),
        start("ORS PS.2268", DANGEROUS_GOODS, when=lambda s: s.cab.stock.goods and not s.cab.shunted),
        start(
            "ORS PS.1002",
            PLAN_THE_RUN,
            after=(driver.PrepareTrain,),
            when=lambda s: _is_ready(s) and Restraint.NO_RUN in s.cab.restraints,
        ),
    ],
    until=lambda s: s.did(driver.PrepareTrain) and (s.cab.ready is False or Restraint.NO_RUN not in s.cab.restraints),
)

PREPARE_AFTER_ASSISTANCE = Procedure(
    "ORS PS.855",
    starts_on=(Sign.ASSISTANT_COUPLED,),
    only_if=_is_ici,
    steps=[start("ORS PS.2303", PREPARE)],
    until=lambda s: s.did(driver.PrepareTrain),
)

CHANGE_DRIVERS = Procedure(
    "ORS PS.2243",
    starts_on=(ici.RelieveDriver,),
    only_if=lambda s: not s.cab.shunted,
    steps=[
        must("ORS PS.2247", ici.SwitchOffIci, when=lambda s: _panel(s).on and not s.did(ici.CheckForm)),
        must("ORS PS.2247", ici.HandOverForm, when=lambda s: not _panel(s).on, takes=30),
        must("ORS PS.2248", ici.CheckForm, after=(ici.HandOverForm,), strict=True, takes=60),
        must("ORS PS.2248", ici.SwitchOnIci, after=(ici.CheckForm,), strict=True),
        _signing_for_the_test(),
        start("ORS PS.2249", PLAN_THE_RUN, after=(ici.SwitchOnIci,), when=_is_ready),
    ],
    until=lambda s: Restraint.NO_RUN not in s.cab.restraints,
)
