"""Files as people save and type them give the same result, or a message that names the cause."""

import unicodedata

import pytest

from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.simulation.engine import Simulation

LAYOUT = """format: 1
name: Køge
defaults: {speed: 72}
tracks:
  - {id: NO, length: 3000}
markers:
  - {id: 010, at: NO+400, facing: up}
platforms:
  - {station: Åmarken, from: NO+100, to: NO+300}
  - {station: Køge, from: NO+2100, to: NO+2300}
"""

SCENARIO = """format: 1
title: På tur
layout: layout.yaml
date: 2023-06-01
start: 7:00
end: 7:15
stock:
  unit:
    length: 100
    max_speed: 120
    acceleration: 1.0
    braking: 1.0
trains:
  - number: 0101
    stock: unit
    at: NO+300
    facing: up
    calls:
      - {station: Åmarken, depart: 7:05}
      - {station: Køge}
"""


def read(tmp_path, scenario=SCENARIO, layout=LAYOUT, encoding="utf-8"):
    (tmp_path / "layout.yaml").write_bytes(layout.encode(encoding))
    (tmp_path / "s.yaml").write_bytes(scenario.encode(encoding))
    return read_scenario(tmp_path / "s.yaml").scenario


def arrival(scenario):
    return Simulation(scenario).run().trips["0101"].calls[-1].arrived


AT_7_07 = 7 * 3600 + 7 * 60  # 120 s after 7:05


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_usual_encoding_with_windows_line_ends_reads_the_same(tmp_path, encoding):
    scenario = read(tmp_path, SCENARIO.replace("\n", "\r\n"), encoding=encoding)
    assert (scenario.title, arrival(scenario)) == ("På tur", AT_7_07)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("7:05", '"07:05:00"'),
        ("7:05", "7.05"),
        ("braking: 1.0", "braking: 1,0"),
        ("NO+300", "NO + 300"),
        ("NO+300", "NO+300,0"),
        ("Køge}", "Køge, dwell: 1,5}"),
        ("7:05", "“7:05”"),
        ("0101", "”0101”"),
        ("0101", "\u200b0101"),
        (" ", "\xa0"),
        (": 1", ":\t1"),
        ("stock:\n", "\ufeffstock:\n"),
        ("facing: up", "facing: Up"),
        ("Åmarken", unicodedata.normalize("NFD", "Åmarken")),
        ("station: Køge", "station: ' køge '"),
        (
            "unit:\n    length: 100",
            "base: &b {length: 100, max_speed: 9, acceleration: 9, braking: 9}\n  unit:\n    <<: *b",
        ),
    ],
)
def test_other_spellings_mean_the_same(tmp_path, clean, typed):
    assert arrival(read(tmp_path, SCENARIO.replace(clean, typed))) == AT_7_07


def test_a_time_with_a_point_keeps_its_last_zero(tmp_path):
    assert arrival(read(tmp_path, SCENARIO.replace("7:05", "7.10"))) == AT_7_07 + 5 * 60


def test_decimal_commas_are_read_inside_braces(tmp_path):
    typed = LAYOUT.replace("3000}", "3000,5, gradient: –2,5}").replace("NO+400,", "NO+400,25,")
    spec = read(tmp_path, layout=typed).layout.spec
    assert (spec.tracks[0].length, spec.tracks[0].gradient, spec.markers[0].at.metres) == (3000.5, -2.5, 400.25)


def test_a_decimal_comma_inside_brackets_is_named(tmp_path):
    with pytest.raises(BadInput, match=r"Inside \[ \], write decimals with a point"):
        read(tmp_path, layout=LAYOUT + "detectors: [NO+400,5]")


def test_windows_text_that_by_chance_has_a_pair_of_utf_8_is_read(tmp_path):
    assert read(tmp_path, SCENARIO.replace("På tur", "“Til Ø”"), encoding="cp1252").title == "Til Ø"


@pytest.mark.parametrize(
    ("clean", "typed", "warning"),
    [
        ("length: 100", "length: 1.200", "s.yaml:9: length: 1.200 is read as 1.2; for 1200, leave out the point"),
        ("Køge}", "Køge, dwell: 1.30}", "s.yaml:20: dwell: 1.30 is read as 1.3 seconds"),
    ],
)
def test_a_number_that_a_dane_may_have_meant_otherwise_gives_a_warning(tmp_path, clean, typed, warning):
    read(tmp_path, SCENARIO.replace(clean, typed))
    [given] = read_scenario(tmp_path / "s.yaml").warnings
    assert warning in str(given)


def test_repeats_keep_leading_zeros_and_shift_their_times(tmp_path):
    workings = read(tmp_path, SCENARIO + "    repeat: {every: 600, count: 2}\n").workings
    trips = [(w.trips[0].number, w.enters, w.trips[0].calls[0].depart) for w in workings]
    assert trips == [("0101", None, 25500), ("0103", 25800, 26100)]


EVENT = "events:\n  - {time: 7:01, %s}\n"
SECOND = "  - {number: %s, stock: unit, at: NO+%s, facing: up}\n"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (SCENARIO.replace("depart", "deprat"), 19, "unknown key deprat; did you mean depart?"),
        (SCENARIO.replace("7:05", "7:65"), 19, "'7:65' is not a time"),
        (SCENARIO.replace("7:05", "705"), 19, "'705' is not a time"),
        (SCENARIO.replace("end: 7:15", "end: 0:15"), 6, "after midnight write 24:30"),
        (SCENARIO.replace("Køge}", "Køge, arrive: 0:01}"), 20, "After midnight the hours go on"),
        (SCENARIO.replace("Køge}", "Koge}"), 20, "there is no station Koge; did you mean Køge?"),
        (SCENARIO.replace("length: 100", "length: 1,000"), 9, "could be 1000 or 1.000"),
        (SCENARIO.replace("length: 100", "length: .nan"), 9, "is not a number"),
        (SCENARIO.replace("Køge}", "Køge, dwell: 1, 5}"), 20, "write decimals with a point"),
        (SCENARIO.replace("Køge}", "Køge, dwell: 1,500}"), 20, "could be 1500 or 1.500"),
        (SCENARIO.replace("Køge}", "Køge, dwell: 1,2,3}"), 20, "'1,2,3' is not a number"),
        (SCENARIO.replace("Køge}", "Køge, dwell:15}"), 20, "put a space after the colon"),
        (SCENARIO.replace("Køge}", "Køge, by the sea}"), 20, "put quotes around text"),
        (SCENARIO.replace("7:05", "7,05"), 19, "'7,05' is not a time"),
        (SCENARIO.replace("length: 100", "length: 1 000"), 9, "no mark between the thousands"),
        (SCENARIO.replace("braking: 1.0", "braking:1.0"), 13, "put a space after the colon"),
        (SCENARIO.replace("- {station: Køge", "– {station: Køge"), 20, "with a plain hyphen"),
        (f"```yaml\n{SCENARIO}```\n", 1, "take away the lines with ```"),
        (SCENARIO + "layers:\n  - {id: S, kind: ssb, until: 30.6.2023, speed: 40}\n", 22, "is not a date"),
        (SCENARIO.replace("Køge}", "Køge, dwell: 1:30}"), 20, "could be hours or minutes"),
        (SCENARIO.replace("2023-06-01", "01/06/2023"), 4, "is not a date"),
        (SCENARIO.replace("format: 1", "format: 2"), 1, "format: must be 1, but is 2"),
        (SCENARIO.replace("stock: unit", "stock: uni"), 15, "there is no stock uni; did you mean unit?"),
        (SCENARIO.replace("NO+300", "NO+50"), 16, "reach past a buffer stop"),
        (SCENARIO.replace("    facing: up\n", ""), 14, "facing is missing"),
        (SCENARIO.replace("layout.yaml", "layuot.yaml"), 3, "did you mean layout.yaml?"),
        (SCENARIO.replace("    braking", "\tbraking"), 12, "indent with spaces"),
        (SCENARIO + "end: 8:00\n", 21, "end is given twice, first on line 6"),
        (SCENARIO + SECOND % ("0101", 900), 21, "train number 0101 is already used on line 14"),
        (SCENARIO + SECOND % ("2", 350), 21, "stands on or foul of train 0101"),
        (SCENARIO + "    becomes: 0101\n", 21, "becomes itself"),
        (SCENARIO + EVENT % "fault: onbord, train: 0101", 22, "unknown fault onbord; did you mean onboard?"),
        (SCENARIO + EVENT % "fault: onboard, train: 101", 22, "unknown train 101; did you mean 0101?"),
        (SCENARIO + EVENT % "by: signaler, do: order_stay, train: 0101", 22, "did you mean signaller?"),
        (SCENARIO + EVENT % "by: driver, do: order_stay, train: 0101", 22, "is done by the signaller"),
        (SCENARIO + EVENT % "by: signaller, do: set_route, from: 10, to: NO.end", 22, "unknown marker 10"),
        (SCENARIO + EVENT % "by: signaller, do: order_proceed, train: 0101", 22, "to is missing"),
        ("", 1, "is empty"),
        ("- a\n- b\n", 1, "expected keys and values"),
        ("a: " + "[" * 100, 1, "nested more than"),
        (
            "a: &a [1,1,1,1,1,1,1,1,1,1]\n"
            + "".join(f"{b}: &{b} [{f'*{a},' * 10}]\n" for a, b in zip("abcdef", "bcdefg", strict=True)),
            7,
            "holds more than",
        ),
        (LAYOUT, 1, "this is a layout, not a scenario"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value and len(value) < 60 else "",
)
def test_bad_input_names_its_line_and_cause_and_nothing_else(tmp_path, text, line, cause):
    with pytest.raises(BadInput) as caught:
        read(tmp_path, text)
    [complaint] = caught.value.complaints
    assert (complaint.file, complaint.line) == (str(tmp_path / "s.yaml"), line) and cause in complaint.cause


def test_a_fault_in_the_layout_is_told_against_the_layout_file(tmp_path):
    with pytest.raises(BadInput, match=r"layout\.yaml:7: marker 010 is at NO\+4000, but track NO is 3000 m long"):
        read(tmp_path, layout=LAYOUT.replace("NO+400", "NO+4000"))


def test_stock_that_could_not_stop_on_the_steepest_track_is_refused(tmp_path):
    # 9.81 × 0.11 is more than 1 m/s².
    with pytest.raises(BadInput, match="brakes too weakly to stop on the 110 ‰ of track NO"):
        read(tmp_path, layout=LAYOUT.replace("3000}", "3000, gradient: 110}"))


def test_signalling_that_the_book_is_not_for_is_refused_rather_than_run_as_cbtc(tmp_path):
    with pytest.raises(BadInput, match="has signalling etcs and rulebook ors, which is for cbtc"):
        read(tmp_path, layout=LAYOUT.replace("3000}", "3000, signalling: etcs}"))


def warned(tmp_path, scenario=SCENARIO, layout=LAYOUT, rule=None):
    read(tmp_path, scenario, layout)
    (tmp_path / "r.yaml").write_text(f"format: 1\nrules: [{{id: R, kind: local_instruction, speed: 20, {rule}}}]")
    file = read_scenario(tmp_path / "s.yaml", more_rules=[tmp_path / "r.yaml"] if rule else [])
    return [warning.cause for warning in file.warnings]


def test_three_decimals_give_a_warning_only_where_thousands_may_be_meant(tmp_path):
    fits = LAYOUT.replace("NO+400", "NO+1.125")
    assert warned(tmp_path, layout=fits) == ["at: 1.125 is read as 1.125; for 1125, leave out the point"]
    assert warned(tmp_path, layout=LAYOUT.replace("NO+400", "NO+3.125")) == []
    assert warned(tmp_path, layout=fits.replace("NO+2300", "NO+2300.417")) == []
    assert "for 1125" in warned(tmp_path, rule="between: [NO+1.125, NO+1.375]")[0]


@pytest.mark.parametrize("length", ["3.000", "3.125"])
def test_a_misread_length_is_told_with_the_faults_that_it_causes(tmp_path, length):
    with pytest.raises(BadInput, match=rf"layout\.yaml:5: length: {length} is read as .*\n.*but track NO is 3"):
        read(tmp_path, layout=LAYOUT.replace("3000", length))


@pytest.mark.parametrize(
    ("depart", "placed", "expected"),
    [
        ("5:59", True, ["train 0101 is first due at 05:59:00, long before the start at 07:00:00"]),
        ("6:00", True, []),
        ("7:16", False, ["train 0101 is first due at 07:16:00, after the end at 07:15:00"]),
        ("7:16", True, []),
        ("19:05", True, ["train 0101 is first due at 19:05:00, after the end at 07:15:00"]),
    ],
)
def test_a_train_well_outside_the_hours_gives_a_warning(tmp_path, depart, placed, expected):
    text = SCENARIO if placed else SCENARIO.replace("    at: NO+300\n    facing: up\n", "")
    assert warned(tmp_path, text.replace("7:05", depart)) == expected


def test_a_rule_file_that_holds_on_none_of_the_days_gives_a_warning(tmp_path):
    assert "none of its rules holds on 2023-06-01" in warned(tmp_path, rule="from: 2023-06-02")[0]
    assert warned(tmp_path, rule="until: 2023-06-01") == []
    assert warned(tmp_path, SCENARIO.replace("7:15", "24:15"), rule="from: 2023-06-02") == []


def test_a_date_outside_those_of_the_book_gives_a_warning(tmp_path):
    text = "format: 1\ntitle: x\nlayout: brande\ndate: 2022-12-31\nstart: 7:00\nend: 8:00\n"
    assert warned(tmp_path, text) == []
    assert "SSB811 is not in force on 2023-01-01" in warned(tmp_path, text.replace("2022-12-31", "2023-01-01"))[0]


@pytest.mark.parametrize(("encoding", "system"), [("cp850", "MS-DOS"), ("mac-roman", "Macintosh")])
@pytest.mark.parametrize("name", ["Køge", "Nivå", "Østerport", "Næstved"])
def test_an_old_code_page_is_read_with_a_warning(tmp_path, encoding, system, name):
    (path := tmp_path / "l.yaml").write_bytes(LAYOUT.replace("Åmarken", "A").replace("Køge", name).encode(encoding))
    layout, [warning] = read_layout(path)
    assert layout.name == name and f"is read as {system} text" in warning.cause


@pytest.mark.parametrize("name", ["A \u2018new\u2019 line", "L\u2018été", "Aarhus\u203aOdder", "A – B"])
def test_windows_signs_are_not_taken_for_letters_of_an_old_code_page(tmp_path, name):
    (path := tmp_path / "l.yaml").write_bytes(LAYOUT.replace("Åmarken", "A").replace("Køge", name).encode("cp1252"))
    layout, warnings = read_layout(path)
    assert (layout.name, warnings) == (name, [])


@pytest.mark.parametrize(
    ("more", "blank"),
    [("mode:\n", ["mode"]), ("    enters:\n", ["enters"]), ("mode: null\n", []), ("events:\nnote:\nworks:\n", [])],
)
def test_a_key_that_is_left_blank_gives_a_warning_unless_it_would_be_empty_anyway(tmp_path, more, blank):
    assert [cause.partition(" has no value")[0] for cause in warned(tmp_path, SCENARIO + more)] == blank


@pytest.mark.parametrize(
    ("km", "told"),
    [
        ("[10,5]", "5000 m, but it is 3000 m long; inside"),
        ("[0.5, 35]", "34500 m"),
        ("[13,10]", ""),
        ("[1.2, 4.5]", ""),
    ],
)
def test_kilometres_that_do_not_fit_the_length_give_a_warning(tmp_path, km, told):
    found = warned(tmp_path, layout=LAYOUT.replace("3000}", f"3000, km: {km}}}"))
    assert [told in cause for cause in found] == [True] * bool(told)


@pytest.mark.parametrize(
    ("given", "typed", "dashes"),
    [("A–1", "A-1", "an en dash where this has a plain hyphen"), ("A-1", "A—1", "a plain hyphen where this has an em")],
)
def test_a_name_that_differs_by_its_dash_is_the_one_suggested(tmp_path, given, typed, dashes):
    layout = LAYOUT.replace("  - {id: 010,", f"  - {{id: D-1, at: NO+900, facing: up}}\n  - {{id: {given},")
    with pytest.raises(BadInput, match=f"did you mean {given}, which has {dashes}"):
        read(tmp_path, SCENARIO + EVENT % f"by: signaller, do: set_route, from: {typed}, to: NO.end", layout)


FAR = """format: 1
name: Far
lines:
  - {id: M, name: Main, speed: 100, stations: [{id: A, km: %s, has: [terminus]}, {id: B, km: %s, has: [terminus]}]}
"""


@pytest.mark.parametrize("ends", [("1.250", "4.125"), ("1530", "1542.5")])
def test_a_sketch_takes_the_kilometres_of_any_real_line_without_a_warning(tmp_path, ends):
    (path := tmp_path / "l.yaml").write_text(FAR % ends)
    layout, warnings = read_layout(path)
    [track, _, lo, hi] = layout.stations["B"].platforms[0].path[0]
    assert (track.km_at((lo + hi) / 2), warnings) == (pytest.approx(float(ends[1])), [])


@pytest.mark.parametrize(("km", "cause"), [(2500, "a line may be 1,000 km long"), (10_001, "must be at most 10,000")])
def test_metres_in_place_of_a_sketchs_kilometres_are_refused(tmp_path, km, cause):
    (path := tmp_path / "l.yaml").write_text(FAR % (0, km))
    with pytest.raises(BadInput, match=rf"l\.yaml:4: .*{cause}"):
        read_layout(path)
