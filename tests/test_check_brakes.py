import json

import pytest
from test_cli import togvej
from test_table import workbook

from togvej.formats.bundled import DATA
from togvej.formats.errors import BadInput
from togvej.planning.brakes import check_brakes
from togvej.rulebooks.ors.brakes import Brake, Vehicle, judge_brakes

HEADER = "vehicle,length_m,weight_t,brake_weight_t,brake\n"
TOO_WEAK = ("ORS Def.462", "ORS Def.463")


def car(brake="P", length=20, weight=40, brake_weight=None, **more):
    return Vehicle("car", length, weight, weight if brake_weight is None else brake_weight, Brake(brake), **more)


def broken(*vehicles):
    return judge_brakes(vehicles).clauses


def check(rows, header=HEADER, **options):
    return check_brakes((header + rows).encode(), "t.csv", **options)


def test_a_percentage_just_under_fifty_is_not_rounded_up_to_pass():
    sheet = judge_brakes([car(weight=100, brake_weight=49.99)])
    assert (sheet.brake_percent, sheet.ok, sheet.clauses) == (49, False, TOO_WEAK)


def test_exactly_fifty_passes_although_floats_would_fall_short():
    # 0.1 + 0.2 is above 0.3 in binary.
    sheet = judge_brakes([car(weight=0.1, brake_weight=0.15), car(weight=0.2, brake_weight=0)])
    assert (sheet.brake_percent, sheet.ok) == (50, True)


def test_a_brake_that_is_cut_out_adds_weight_but_no_brake_weight():
    assert judge_brakes([car(), car("off"), car("off")]).brake_percent == 33  # 40 t of 120 t


def test_g_may_give_a_tenth_of_the_brake_weight_among_p():
    assert broken(car(brake_weight=90), car("G", brake_weight=10)) == ()
    assert broken(car(brake_weight=90), car("G", brake_weight=10.1)) == ("ORS Def.468",)


def test_p_may_be_a_third_of_the_vehicles_among_r():
    assert broken(car("R"), car("R"), car("P")) == ()
    assert broken(car("R"), car("R"), car("R"), car("P"), car("P")) == ("ORS Def.472",)


def test_r_and_g_do_not_run_together():
    assert broken(car("R"), car("G", brake_weight=1)) == ("ORS Def.471",)


def test_a_vehicle_that_has_r_must_use_it_only_in_a_train_in_r():
    assert broken(car("R"), car("R"), car("P", has_r=True)) == ("ORS Def.473",)
    assert broken(car("P", has_r=True)) == ()


@pytest.mark.parametrize(
    ("brake", "measure", "allowed", "too_much", "clause"),
    [
        ("G", "length", 835, 835.1, "ORS PS.2255"),
        ("G", "weight", 2500, 2500.1, "ORS PS.2255"),
        ("R", "length", 399.9, 400, "ORS PS.2255"),
        ("P", "length", 600, 600.1, "ORS PS.2256"),
        ("P", "weight", 800, 800.1, "ORS PS.2256"),
    ],
)
def test_each_limit_lies_where_the_book_puts_it(brake, measure, allowed, too_much, clause):
    assert broken(car(brake, **{measure: allowed})) == ()
    assert broken(car(brake, **{measure: too_much})) == (clause,)


def test_a_heavy_train_needs_g_on_more_than_its_leading_vehicle():
    assert broken(car("G"), car("P", weight=800)) == ("ORS PS.2256",)


@pytest.mark.parametrize(
    ("vehicles", "speeds"),
    [
        ([car("G")], (70, 70)),
        ([car(), car("G", brake_weight=1)], (70, 90)),
        ([car(length=399)], (70, 120)),
        ([car(length=400)], (70, 90)),
        ([car("R")], (70, 120)),
        ([car(), car(max_speed=60)], (60, 60)),
    ],
)
def test_the_top_speed_is_seventy_and_may_be_more_beyond_the_s_bane(vehicles, speeds):
    sheet = judge_brakes(vehicles, beyond=True)
    assert (sheet.max_speed, sheet.max_speed_beyond) == speeds


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("A,10,20,,P", "t.csv:2: brake_weight_t: a value is missing"),
        ("A,10,20,20,", "brake: a value is missing"),
        ("A,10,20,20,X", "write G, P, R or off"),
        ("A,10,0,20,P", "weight_t: 0 must be above 0"),
        ("A,10,20,-1,P", "-1 is negative"),
        ("", "lists no vehicles"),
    ],
)
def test_a_vehicle_that_makes_no_sense_is_bad_input(rows, cause):
    with pytest.raises(BadInput, match=cause):
        check(rows)


def test_likely_slips_are_warned_about():
    warnings = check("A,10,20,20,P\nA,10,20,200,P\nTotal,20,60,,").warnings
    assert [warning.line for warning in warnings] == [3, 3, 4]  # A twice; 1000 %; 20 + 20 is not 60


def test_the_sheet_has_every_entry_of_ps_2261_and_no_markup_from_the_table():
    form = check("<script>x</script>,10,20,20,P", run="Valby & Køge").form("da")
    labels = "ICI-togvægt ICI-toglængde Bremsevægt Bremseindstilling Bremseprocent Højst Nedsat Gyldig"
    assert all(label in form for label in labels.split())
    assert "<script" not in form and "Valby &amp; Køge" in form


def test_the_ballast_train_passes():
    done = togvej("check", "brakes", DATA / "tables" / "ballast-train.csv", "--json")
    data = json.loads(done.stdout)
    # 60 + 40 + 40 + 15 = 155 t of 280 t is 55.4 %, and 15 t of 155 t in G is 9.7 %.
    assert (done.returncode, done.stderr) == (0, "")
    assert [data[key] for key in ("brake_percent", "ok", "max_speed", "clauses")] == [55, True, 70, []]


def test_the_rail_train_fails_and_its_sheet_gives_no_speed(tmp_path):
    done = togvej("check", "brakes", DATA / "tables" / "skinnetog.csv", "--form", tmp_path / "f.html")
    # 120 t of 240.5 t is 49.9 %, and 42 t of 120 t in G is 35 %.
    assert done.returncode == 1 and "ORS Def.462, ORS Def.463, ORS Def.468" in done.stdout
    assert "km/h" not in (tmp_path / "f.html").read_text(encoding="utf-8")


def test_a_form_never_overwrites_the_table(tmp_path):
    (table := tmp_path / "t.csv").write_text(HEADER + "A,10,20,20,P")
    assert togvej("check", "brakes", table, "--form", table).returncode == 2
    assert table.read_text().startswith(HEADER)


def test_a_count_stands_for_so_many_vehicles():
    sheet = check("loco,20,80,80,P,1\nwagon,14,60,25,P,20\n", HEADER.replace("\n", ",Antal\n")).sheet
    assert (sheet.consist.weight, sheet.brake_percent, sheet.ok) == (1280, 45, False)


@pytest.mark.parametrize(("heading", "percent"), [("Vægt", 40), ("Egenvægt (t)", 40), ("Bruttovægt", 80)])
def test_a_load_is_added_unless_the_weight_is_gross(heading, percent):
    header = HEADER.replace("weight_t", heading, 1).replace("\n", ",Last\n")
    assert check("wagon,14,50,40,P,50\n", header).sheet.brake_percent == percent


def test_a_tare_without_a_load_is_refused():
    with pytest.raises(BadInput, match="tare alone"):
        check("wagon,14,20,40,P\n", HEADER.replace("weight_t", "Egenvægt", 1))


@pytest.mark.parametrize("footer", ["Samlet,40,100,80,P", ",40,100,80,", "Udfyldt af: Jens", "Dato:,2/6"])
def test_a_line_under_the_table_is_no_vehicle(footer):
    assert check(f"a,20,50,40,P\nb,20,50,40,P\n{footer}\n").sheet.consist.weight == 100


def test_an_unbraked_vehicle_at_either_end_draws_a_warning():
    braked, unbraked = "{},20,50,50,P\n", "{},20,20,0,off\n"
    for rows, warned in [((braked, braked, unbraked), True), ((braked, unbraked, braked), False)]:
        warnings = check("".join(rows).format(*"abc")).data()["warnings"]
        assert any("ORS Def.64" in warning for warning in warnings) is warned


def test_a_point_before_an_exponent_is_the_decimal_mark():
    assert check("wagon,1.225E+01,50,40,P\n").data()["length_m"] == 12.25


MACHINES, WAGONS = "M1,25,120,0,off\nM2,25,120,0,off\n", "V1,12,20,40,P,30\nV2,12,20,40,P,30\n"
WITH_LOAD = HEADER.replace("\n", ",Last\n")


def test_vehicles_under_two_headers_are_one_train():
    sheet = check(MACHINES + WITH_LOAD + WAGONS).sheet
    assert (sheet.consist.weight, sheet.brake_percent, sheet.ok) == (340, 23, False)  # 80 t of 240 + 2 × 50 t


def test_each_header_says_whether_its_weights_have_the_load_in_them():
    gross = WITH_LOAD.replace("weight_t", "Bruttovægt", 1)
    assert check("L,10,50,50,P,30\n" + WITH_LOAD + WAGONS, gross).sheet.consist.weight == 50 + 2 * (20 + 30)


@pytest.mark.parametrize(("above", "line"), [("", 1), (HEADER.replace("vehicle", "vehikel"), 2)])
def test_vehicles_above_the_first_whole_header_are_refused(above, line):
    with pytest.raises(BadInput, match=f"t.csv:{line}: this looks like a row of the table"):
        check(MACHINES + WITH_LOAD + WAGONS, above)


def test_a_summary_above_the_header_is_a_title_and_the_user_is_told():
    done = check("a,20,50,40,P\n", "Længde,Vægt,Bremsevægt,Bremse,Procent\n20,50,40,P,80\n" + HEADER)
    assert done.sheet.consist.weight == 50 and [warning.line for warning in done.warnings] == [2]


def test_a_total_may_be_of_the_rows_since_the_last():
    assert check("a,20,50,40,P\nI alt,,50\nb,20,30,40,P\nI alt,,30\nTotal,,80\n").warnings == []


@pytest.mark.parametrize(("cells", "told"), [("D2:D3", ["brake_weight_t: the merged cell's 50"]), ("E2:E3", [])])
def test_a_merged_figure_that_is_summed_draws_a_warning(cells, told):
    rows = [HEADER.strip().split(","), ["a", 20, 60, 50, "P"], ["b", 20, 60, 50, "P"]]
    done = check_brakes(workbook(rows, change=lambda book: book["Ark1"].merge_cells(cells)), "t.xlsx")
    assert [
        warning.cause.partition(" is counted in full for each of lines 2 to 3")[0] for warning in done.warnings
    ] == told


def test_counts_that_add_up_to_too_many_vehicles_are_refused_where_they_do():
    # Twenty rows of 500 are the 10,000 allowed, so the next is one too many.
    with pytest.raises(BadInput, match=r"^t.csv:22: the train has more than 10,000 vehicles$"):
        check("a,1,1,1,P,500\n" * 50, HEADER.replace("\n", ",count\n"))
