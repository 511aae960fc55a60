"""Two centres, their languages, and the figures of the border texts."""

import datetime
import string

import pytest
from railway import Run, act, call, fault, scenario

from togvej.formats.bundled import find
from togvej.formats.errors import BadInput
from togvej.formats.tree import read_tree
from togvej.operations.acts.base import Message
from togvej.operations.terms import Role
from togvej.rulebooks.li.aalborg import RUST_RUNNING
from togvej.rulebooks.tf import TF
from togvej.rulebooks.tf.swedish import SWEDISH_TONGUE

FREIGHT = {"length": 400, "max_speed": 100, "acceleration": 0.4, "braking": 0.5, "freight": True}
DIESEL = {"length": 40, "max_speed": 120, "acceleration": 1.0, "braking": 1.0, "electric": False}


def trip(number, *stations, stock="unit", depart=60):
    return {
        "number": number,
        "stock": stock,
        "leaves": True,
        "calls": [call(stations[0], depart), *map(call, stations[1:])],
    }


def on(layout, *trains, **more):
    return Run({}, scenario(*trains, **more) | {"layout": layout, "date": "2022-09-01"})


def goods(rid_class):
    return {
        "goods": FREIGHT
        | {"dangerous_goods": {"un_number": "0000", "rid_class": rid_class, "wagon": "1", "net_kg": 500}}
    }


def said(done, name):
    return [(line["by"], line["text"]) for line in done.acts(name)[0]["dialogue"]]


def test_the_station_master_uses_the_books_danish_and_the_dispatcher_reads_it_back_in_swedish():
    done = on("oresund", trip("4061", "Lernacken", "Kastrup", stock="goods"), stock=goods("3"))
    assert said(done, "accept_train")[2:4] == [
        ("station_master", "Tog fire-nul-seks-et må afsendes til hovedspor to. Det er Juhl, FC."),
        ("dispatcher", "Tåg fyra-nolla-sex-ett får avsändas till huvudspår två. Det är Juhl, FC."),
    ]
    assert said(done, "report_arrival")[2][1].startswith(
        "Tog fire-nul-seks-et er ankommet til København Lufthavn Kastrup."
    )


def test_every_message_that_the_dispatcher_can_give_or_hear_has_swedish_with_no_other_blanks():
    def blanks(text):
        return {name for _, name, _, _ in string.Formatter().parse(text) if name}

    messages = [kind for kind in TF.acts if issubclass(kind, Message) and Role.SIGNALLER in (kind.role, kind.to_role)]
    assert set(messages) == set(SWEDISH_TONGUE.wordings)
    for kind in messages:
        derived = {"here", "site", "limits", "limited", "arrived_at", *blanks(getattr(kind, "says", ""))}
        assert blanks(SWEDISH_TONGUE.wordings[kind]) <= derived | set(kind.__struct_fields__), kind.name


def test_a_centre_cannot_work_the_other_sides_signals_or_points():
    events = [
        act(0, "set_route", by="station_master", from_="Bb-001", to="Bb-017"),
        act(0, "move_points", by="signaller", points="02", position="reverse"),
        act(0, "move_points", by="station_master", points="N101", position="reverse"),
        act(0, "move_points", by="station_master", points="02", position="reverse"),
    ]
    assert on("brande", events=events, mode="exam").outcomes == ["rejected", "rejected", "rejected", "done"]


def test_a_centre_that_the_layout_lacks_is_bad_input():
    with pytest.raises(BadInput, match="has no signaller; it is worked by the station_master and the dispatcher"):
        on("oresund", play=["signaller"])


def test_a_layout_without_the_places_that_its_book_speaks_of_is_refused():
    layout = read_tree(find("layout", "brande")).plain()
    layout["defaults"]["rulebook"] = "tf"
    with pytest.raises(BadInput, match="TF speaks of a zone called tunnel"):
        Run(layout, scenario())


@pytest.mark.parametrize(
    ("rid_class", "alone"), [("1.1D", True), ("1.5", True), ("1.6", True), ("1.4S", False), ("3", False)]
)
def test_only_explosives_other_than_class_1_4_close_the_other_tunnel_track(rid_class, alone):
    done = on("oresund", trip("2", "Kastrup", "Lernacken", stock="goods"), stock=goods(rid_class))
    assert (bool(done.acts("hinder_routes")), done.clean) == (alone, True)


@pytest.mark.parametrize(("length", "asked"), [(170, False), (171, True)])
def test_the_long_train_rule_begins_above_170_metres(length, asked):
    works = {"restrictions": [{"id": "R1", "from": "P2+400", "to": "P2+900", "speed": 60, "start": "7:00"}]}
    done = on(
        "oresund",
        trip("1", "Lernacken", "Kastrup", depart=300),
        works=works,
        stock={"unit": DIESEL | {"length": length}},
    )
    assert (bool(done.acts("ask_atp_check")), done.clean) == (asked, True)


def test_a_train_crosses_the_bridge_at_the_speed_of_the_wind_table():
    weather = [fault(0, "weather", actual=31)]
    done = on("oresund", trip("1", "Lernacken", "Kastrup", depart=700), events=weather)
    entered = done.simulation.world.desk.border.entered
    (on_to_it,), (off_it,) = entered["bridge", "2"], entered["Peberholm", "2"]
    # 8,800 m at 40 km/h.
    assert (off_it.time - on_to_it.time, done.clean) == (pytest.approx(792, abs=0.5), True)


@pytest.mark.parametrize(
    ("date", "outcome"), [("2022-03-01", "refused"), ("2022-06-30", "refused"), ("2022-07-01", "done")]
)
def test_the_supplement_holds_to_the_end_of_its_last_day(date, outcome):
    dates = [{"id": "SSB811", "kind": "ssb", "from": "2022-03-01", "until": "2022-06-30"}]
    plan = scenario(events=[act(0, "set_route", from_="Bb-001", to="U-2")], layers=dates)
    assert Run({}, plan | {"layout": "brande", "date": date}).outcomes == [outcome]


def test_the_level_is_changed_at_the_platform_and_not_on_the_move():
    moving = [act(200, "change_level", by="driver", train="1")]
    done = on("brande", trip("1", "Thyregod", "Brande", "Fasterholt"), stock={"unit": DIESEL}, events=moving)
    assert done.outcomes == ["rejected"] and done.clean
    assert done.arrived("1", 1) < done.times("level", "1")[0] < done.times("route_given", "1")[-2]


@pytest.mark.parametrize(
    ("axles_by_days_ago", "is_met"),
    [
        ({1: 60, 6: 60}, True),
        ({1: 60, 7: 60}, False),
        ({1: 60, 2: 59}, False),
        ({1: 500}, False),
        ({1: 500, 2: 0}, False),
    ],
)
def test_rust_running_needs_120_axles_within_seven_days_on_two_of_them(axles_by_days_ago, is_met):
    today = datetime.date(2023, 6, 1)
    log = [(today - datetime.timedelta(days), axles) for days, axles in axles_by_days_ago.items()]
    assert RUST_RUNNING.is_met(log, today) is is_met


def test_a_route_that_was_left_set_holds_a_train_that_may_not_have_it_in_guard_mode():
    early = [act(0, "set_route", by="station_master", from_="PU111", to="AM1156")]
    done = on("oresund", trip("1", "Kastrup", "Lernacken", depart=300), events=early, play=["station_master"])
    assert (done.outcomes, done.at("1")) == (["done"], "K1+1000")


@pytest.mark.parametrize(
    "stations", [("Thyregod", "Brande"), ("Thyregod", "Brande", "Thyregod"), ("Fasterholt", "Brande")]
)
def test_a_train_that_ends_or_turns_at_brande_is_let_in_and_keeps_its_level(stations):
    done = on("brande", trip("1", *stations), stock={"unit": DIESEL})
    assert done.clean
    assert not done.omissions
    assert done.acts("clear_entry")
    assert not done.acts("change_level")


@pytest.mark.parametrize(("stock", "help_by"), [("unit", "couple"), ("goods", "send_fitter")])
def test_a_train_that_fails_in_the_tunnel_is_towed_unless_the_tunnel_distance_keeps_help_out(stock, help_by):
    trains = (trip("11", "Lernacken", "Kastrup"), trip("13", "Lernacken", "Kastrup", stock=stock, depart=420))
    unit = {"length": 160, "max_speed": 160, "acceleration": 0.7, "braking": 0.8}
    failure = fault(370, "traction", train="11", outcome="immobile")
    done = on("oresund", *trains, stock={"unit": unit} | goods("3"), events=[failure], end="10:00")
    assert not (done.hazards or done.stuck or done.omissions)
    assert done.acts(help_by)


def test_an_unplanned_restriction_stays_until_someone_has_looked_at_the_track():
    done = on("oresund", events=[act(0, "restrict_speed", by="maintenance_coordinator", at="P2+600", speed=40)])
    assert done.acts("lay_restriction")
    assert not done.acts("take_up_restriction")


def test_a_ban_on_accepting_a_train_holds_on_the_way_that_it_would_take():
    ban = {"id": "X", "kind": "operator", "zones": ["tunnel"], "forbids": ["accept_train"]}
    done = on("oresund", trip("4061", "Lernacken", "Kastrup", stock="goods"), stock=goods("3"), layers=[ban])
    assert done.acts("offer_train")
    assert not done.acts("accept_train")


def test_explosives_without_their_weight_are_bad_input():
    stock = {"goods": FREIGHT | {"dangerous_goods": {"un_number": "0081", "rid_class": "1.1D", "wagon": "4"}}}
    with pytest.raises(BadInput, match="explosives need net_kg"):
        on("oresund", stock=stock)


@pytest.mark.parametrize(("at", "held"), [("KB1+250", True), ("K1+900", False)])
def test_explosives_wait_until_both_tracks_are_free_as_far_as_kastrups_points(at, held):
    standing = {"number": "900", "stock": "unit", "at": at, "facing": "up"}
    done = on("oresund", trip("1", "Lernacken", "Kastrup", stock="goods"), standing, stock=goods("1.5"), minutes=30)
    assert (done.simulation.world.duty_by_number["1"].result.status != "finished") is held


@pytest.mark.parametrize("written", ["Class 1", "klass 1,1", "RID 1.3C", "5.1 (1)"])
def test_explosives_are_known_however_their_class_is_worded(written):
    assert on("oresund", trip("2", "Kastrup", "Lernacken", stock="goods"), stock=goods(written)).acts("hinder_routes")


@pytest.mark.parametrize("written", ["explosive", "0082", "11"])
def test_a_load_of_no_known_class_is_bad_input(written):
    with pytest.raises(BadInput, match="names no class of RID"):
        on("oresund", stock=goods(written))


def test_a_train_that_is_pushed_by_explosives_takes_their_rules_into_the_tunnel():
    trains = (trip("11", "Lernacken", "Kastrup"), trip("13", "Lernacken", "Kastrup", stock="goods", depart=240))
    failure = fault(180, "traction", train="11", outcome="immobile")
    done = on("oresund", *trains, stock=goods("1.1"), events=[failure], end="10:00")
    assert done.acts("couple") and not (done.hazards or done.stuck or done.omissions)
    assert [one["train"] for name in ("hinder_routes", "accept_train") for one in done.acts(name)] == ["11", "11"]


def overloaded():
    return {"goods": FREIGHT | {"dangerous_goods": goods("1.1")["goods"]["dangerous_goods"] | {"net_kg": 1001}}}


def test_a_train_that_is_turned_away_has_the_clause_that_bars_it_on_record():
    done = on("oresund", trip("1", "Lernacken", "Kastrup", stock="goods"), stock=overloaded())
    assert [one["step"] for one in done.acts("take_out_of_service")] == ["TF 3.3.3.1"]


def test_more_than_a_tonne_is_kept_out_of_the_tunnel_though_it_starts_on_the_bridge():
    train = {"number": "1", "stock": "goods", "at": "B2+2000", "facing": "down", "calls": [call("Kastrup")]}
    (stuck,) = on("oresund", train, stock=overloaded()).data["stuck"]
    assert stuck["at"] == "P2+300" and stuck["reason"].endswith("(TF 3.3.3.1)")


def test_a_route_is_taken_back_from_a_standing_train_when_the_wind_stops_all_traffic():
    gale = fault(280, "weather", actual=35, lasts=900)
    done = on("oresund", trip("1", "Lernacken", "Kastrup", depart=300), events=[gale], end="9:00")
    (on_to_it,) = done.simulation.world.desk.border.entered["bridge", "2"]
    assert on_to_it.time > 7 * 3600 + 280 + 900 and done.clean and not done.stuck


def test_a_train_that_the_gale_finds_on_the_bridge_gets_off_at_the_tables_lowest_speed():
    done = on("oresund", trip("1", "Lernacken", "Kastrup"), events=[fault(150, "weather", actual=35)])
    assert ([one["speed"] for one in done.acts("tell_wind_speed")], done.clean) == ([40], True)


def test_a_waiver_on_the_bridge_lifts_the_wind_table_though_the_routes_begin_ashore():
    waiver = {"id": "L 1", "kind": "local_instruction", "zones": ["bridge"], "waives": "TF 7.3.3"}
    gale = [fault(0, "weather", actual=35)]
    done = on("oresund", trip("1", "Lernacken", "Kastrup", depart=700), events=gale, layers=[waiver])
    assert set(done.hazards) == {"overspeed"}


@pytest.mark.parametrize(
    ("layout", "rule", "named"),
    [
        ("randers", {"zones": ["Randers 001"], "speed": 25}, "DSB 1 gives 25 km/h where LI Randers.1 gives 10"),
        ("brabrand", {"tracks": ["X2"], "tightens": "LI Brabrand.6", "speed": 100}, "70 km/h of LI Brabrand.6"),
    ],
)
def test_an_operator_may_not_loosen_a_bundled_instruction(layout, rule, named):
    with pytest.raises(BadInput, match=named):
        on(layout, layers=[{"id": "DSB 1", "kind": "operator"} | rule])


@pytest.mark.parametrize(("onward", "held"), [((), True), (("Spor101",), False)])
def test_a_train_may_change_ends_in_the_tail_track_but_not_stay_there(onward, held):
    train = trip("1", "Brabrand", "Sporhale", *onward) | {"leaves": False}
    stuck = on("aarhus-logistikparken", train, end="8:00").data["stuck"]
    assert [one["reason"].endswith("(LI Logistikparken.2)") for one in stuck] == [True] * held


def test_explosives_wait_for_a_train_that_has_been_ordered_past_its_signal_up_to_faulty_points():
    trains = trip("41", "Lernacken", "Kastrup", stock="goods"), trip("12", "Kastrup", "Lernacken", depart=180)
    stock = {"goods": goods("1.1")["goods"] | {"acceleration": 0.3, "braking": 0.4}, "unit": DIESEL}
    done = on("oresund", *trains, stock=stock, events=[fault(170, "points_detection", points="11")])
    assert done.clean and done.when("check_points")[0] < done.when("accept_train")[0]


def test_the_station_master_can_have_peberholm_stopped_for_people_on_the_swedish_side():
    events = [act(10, "report_people", by="traffic_centre", zone="Peberholm")]
    stop = act(60, "request_train_stop", by="station_master")
    done = on("oresund", trip("1", "Lernacken", "Kastrup", depart=120), events=[*events, stop])
    (entered,) = done.simulation.world.desk.border.entered["Peberholm", "2"]
    assert done.clean and entered.time > 7 * 3600 + done.when("call_off_people")[0]


UNLISTED = {"id": "R", "from": "T2+500", "to": "T2+900", "speed": 40, "listed": False, "start": "7:03"}


@pytest.mark.parametrize(
    ("news", "first"),
    [
        ({"events": [act(180, "report_people", by="traffic_centre", zone="tunnel")]}, "confirm_told"),
        ({"events": [act(180, "request_closure", by="coordination_group")]}, "call_off_people"),
        ({"works": {"restrictions": [UNLISTED]}}, "send_correction"),
    ],
)
def test_a_route_that_was_set_early_at_peberholm_is_taken_back_until_the_news_is_dealt_with(news, first):
    events = [act(120, "set_route", by="dispatcher", from_="271", to="AM2154"), *news.get("events", [])]
    train = trip("1", "Peberholm", "Kastrup", depart=600) | {"enters": "7:00"}
    done = on("oresund", train, **news | {"events": events})
    (entered,) = done.simulation.world.desk.border.entered["tunnel", "2"]
    assert done.clean and done.when("release_route")[0] < done.when(first)[0] < entered.time - 7 * 3600


def test_no_train_is_accepted_past_a_failed_signal_while_the_police_have_the_tunnel():
    events = [fault(0, "signal", marker="271"), act(120, "request_closure", by="coordination_group")]
    done = on("oresund", trip("1", "Lernacken", "Kastrup"), events=events)
    assert done.clean and done.when("call_off_people")[0] < done.when("accept_train")[0]


@pytest.mark.parametrize("stations", [("Peberholm", "Kastrup"), ("Lernacken", "Kastrup")])
def test_a_test_without_atc_runs_when_it_has_been_permitted_wherever_it_begins(stations):
    train = trip("1", *stations) | {"test": "run", "test_level": 2}
    done = on("oresund", train, stock={"unit": DIESEL | {"lacks": ["atc"]}})
    (entered,) = done.simulation.world.desk.border.entered["tunnel", "2"]
    assert done.clean and done.when("permit_test")[0] < entered.time - 7 * 3600


def test_after_a_possession_the_first_train_sweeps_both_blocks_of_the_tunnel_on_orders():
    works = {"possessions": [{"id": "S", "from": "22", "to": "I-2", "start": "7:00", "end": "7:20"}]}
    events = [fault(600, "axle_counter", at="T2+4000")]
    done = on("oresund", trip("1", "Lernacken", "Kastrup", depart=1900), works=works, events=events, end="9:00")
    assert done.clean and [one["to"] for one in done.acts("order_proceed")] == ["AM2154", "I-2"]
    assert done.when("allow_routes")[0] > done.when("order_proceed")[1]


def test_a_restriction_that_the_book_forbids_is_told_as_not_carried_out():
    part = {"id": "R", "from": "B1+1000", "to": "B1+2000", "speed": 40, "start": "7:00", "signed": False}
    (undone,) = on("oresund", works={"restrictions": [part]}).data["undone"]
    assert (undone["work"], undone["clauses"]) == ("R", ["TF 6.4"])


@pytest.mark.parametrize(
    ("wording", "outcome"), [({}, "done"), ({"track": 1}, "refused"), ({"person": "X"}, "refused")]
)
def test_leave_to_start_names_the_driver_and_the_track(wording, outcome):
    events = [act(720, "offer_train", by="dispatcher", train="1")]
    events.append(act(780, "permit_start", by="dispatcher", train="1", **wording))
    stock = {"unit": DIESEL | {"work_vehicle": True}}
    done = on("oresund", trip("1", "Peberholm", "Kastrup"), stock=stock, events=events, play=["dispatcher"])
    assert done.outcomes == ["done", outcome]
