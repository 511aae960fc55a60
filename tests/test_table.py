import datetime
import io
import unicodedata
import zipfile
from contextlib import suppress
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from togvej.formats.errors import BadInput
from togvej.formats.table import Column, parse_table, read_table

COLUMNS = [Column("name", ["navn"]), Column("weight_t", ["vægt", "weight"], unit="t"), Column("day", ["dato"], False)]
DANISH = "Navn;Vægt;Dato\nBlå vogn;1250,5;02-06-2026\n0101;20;\n"
JUNE_2 = datetime.date(2026, 6, 2)
ANSWER = [("Blå vogn", Fraction("1250.5"), JUNE_2), ("0101", 20, None)]


def table_of(data):
    return parse_table(data.encode() if isinstance(data, str) else data, "t.csv", COLUMNS)


def read(data):
    table = table_of(data)
    rows = [(row.text("name"), row.exact("weight_t"), row.date("day")) for row in table.rows]
    table.check()
    return rows


def warnings(data):
    table = table_of(data)
    for row in table.rows:
        row.exact("weight_t"), row.date("day")
    return "\n".join(map(str, table.warnings))


def workbook(*sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Ark{number}")
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def rewritten(data, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file := io.BytesIO(), "w", 8) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


def cell(kind, value, xlsx=False):
    data = workbook([["a", "b"], ["x", value]]) if xlsx else f"a\tb\nx\t{value}\n".encode()
    table = parse_table(data, "t", [Column("a"), Column("b")])
    result = getattr(table.rows[0], kind)("b")
    table.check()
    return result


SHEET = [["Navn", "Vægt", "Dato"], ["Blå vogn", 1250.5, JUNE_2], ["0101", 20]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "cp850", "mac-roman"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_ending_gives_the_same_rows(encoding, newline):
    assert read(DANISH.replace("\n", newline).encode(encoding)) == ANSWER


@pytest.mark.parametrize(
    "text",
    [
        "name,weight_t,day\nBlå vogn,1250.5,2026-06-02\n0101,20\n",
        'name, weight, day\n"Blå vogn" , "1,250.5", 2 June 2026\n="0101", 20,\n',
        DANISH.replace(";", "\t"),
        "sep=;\n" + DANISH,
        '"Vogne, uge 23; vægt\n;;\n\n' + DANISH + ";;\n\n",
        DANISH.replace("Navn;Vægt;Dato", 'NAVN:; "VAEGT\n[tons]" ;dato (dd-mm-åååå)'),
        DANISH.replace("Vægt", "Vægt i t"),
        DANISH.replace("1250,5", "1.250,5"),
        DANISH.replace("1250,5", "1\xa0250,50 t"),
        DANISH.replace("20;\n", "20000 kg;-\n"),
        DANISH.replace("\n0101", "\nNavn;Vægt;Dato\n# side 2\n0101"),
        "Navn;Vægt (kg);Dato\nBlå vogn;1.250.500;2.6.26\n0101;20.000;\n",
        "Navn;Vægt;Dato\n;kg;\nBlå vogn;1250500;2.6.26\n0101;20000;\n",
        ";Dato;Note;Vægt;Navn\n;2/6-2026;;1250,5;Blå vogn\n;;ny;20;0101\n",
        unicodedata.normalize("NFD", DANISH),
    ],
)
def test_an_untidy_file_gives_the_same_rows_as_a_clean_one(text):
    assert read(text) == ANSWER


def test_every_fault_is_told_at_once_with_the_line_that_an_editor_shows():
    with pytest.raises(BadInput) as error:
        read('Titel\n\nNavn;Vægt;Dato\n"to\nlinjer";tung;\n\nB;1;31-02-2026\n')
    assert [(c.line, c.cause.split(":")[0]) for c in error.value.complaints] == [(4, "Vægt"), (7, "Dato")]


def test_a_cell_that_cannot_be_read_is_not_also_called_missing():
    table = table_of("navn;vægt\nA;tung\n")
    if table.rows[0].number("weight_t") is None:
        table.rows[0].complain("weight_t", "is missing")
    with pytest.raises(BadInput, match=r"^t.csv:2: vægt: 'tung' is not a number[^\n]*$"):
        table.check()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("navn;vægt\nA;1.250\n", "'1.250' could be 1250 or 1.25"),
        ("navn,vægt\nA,1.250\n", "'1.250' could be 1250 or 1.25"),
        ("navn;vægt\nA;1.250\nB;1,5\nC;1.5\n", "could be 1250"),
        ("navn,vægt\nA,12,5\n", "3 values for 2 columns; a decimal comma needs quotes"),
        ("navn,vægt,note\nA,12,5,\nB,12,\n", "4 values for 3 columns"),
        ("navn;vægt\nA;12 m\n", "m is not a unit of weight"),
        ('navn;vægt\n"A;1\nB;2\n', "t.csv:2: a quotation mark"),
        ("navn;vgt\nA;1\n", "no column weight_t.*'vgt'"),
        ("navn;vægt;weight (kg)\nA;1;2\n", "both give weight_t"),
        ("A;1\nB;2\n", "no row names the columns"),
        ("\n;;\n", "is empty"),
        ("navn;vægt\n".encode() + b"Bl\xe5;1\n", "t.csv:2: is damaged or mixes two encodings"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old xls"),
        (b"PK\x03\x04 cut short", "is damaged"),
    ],
)
def test_what_cannot_be_read_for_sure_is_refused_with_its_cause(data, cause):
    with pytest.raises(BadInput, match=cause):
        read(data)


@pytest.mark.parametrize(
    ("text", "value", "told"),
    [
        ("navn;vægt\nA;1.250\nB;12,5\n", 1250, False),
        ("navn;vægt\nA;1.250\nB;12.5\n", Fraction(5, 4), False),
        ("navn;vægt\nA;1,250\n", Fraction(5, 4), True),
        ("navn,vægt\nA,49.999\n", Fraction(49999, 1000), True),
    ],
)
def test_three_digits_after_a_mark_are_settled_by_the_column_or_else_with_a_warning(text, value, told):
    assert (read(text)[0][1], bool(warnings(text))) == (value, told)


def test_a_comma_too_many_in_every_row_gives_a_warning():
    assert "a decimal comma needs quotes" in warnings("navn,vægt,note\nA,12,5,\n")


def test_a_misspelt_optional_column_is_not_dropped_in_silence():
    assert "'datto' is not read; did you mean dato?" in warnings("navn;vægt;datto\nA;1;2.6.26\n")


def test_a_date_with_slashes_gives_a_warning_unless_another_shows_the_order():
    assert "day before the month" in warnings("navn;vægt;dato\nA;1;02/06/2026\n")
    assert not warnings("navn;vægt;dato\nA;1;02/06/2026\nB;1;22/06/2026\n")


@pytest.mark.parametrize(
    "text", ["2026-06-02", "20260602", "2.6.2026", "02-06-26", "2/6 2026", "tirsdag den 2. juni 2026", "02-jun-26"]
)
def test_a_date_has_its_day_first(text):
    assert cell("date", text) == JUNE_2


@pytest.mark.parametrize("text", ["7:05", "07.05", "7,05", "0705", "kl. 7.05", "07:05:00", "7:05 AM"])
def test_a_time_is_seconds_after_midnight(text):
    assert cell("time", text) == 7 * 3600 + 5 * 60


@pytest.mark.parametrize("text", ["1-6-2026 24:00", "2026-06-02T00:00:00", "2. juni 2026 kl. 0.00", "2.6.26 12:00 am"])
def test_a_moment_is_a_date_with_a_time(text):
    assert cell("moment", text) == datetime.datetime(2026, 6, 2)


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        ("date", "6/22/2026", "day comes before the month"),
        ("date", "2/6", "not a date"),
        ("date", "mandag 2.6.2026", "it is a Tuesday"),
        ("date", "2.6.2026 7:05", "has a time of day"),
        ("moment", "2.6.2026", "has no time of day"),
        ("moment", "2026-06-02T07:05Z", "not a time"),
        ("time", "7.5", "not a time"),
        ("time", "7:60", "not a time"),
        ("time", "90", "hours or minutes"),
        ("number", "1.25.0", "not a number"),
        ("number", "nan", "not a number"),
        ("truth", "måske", "neither yes nor no"),
    ],
)
def test_a_value_that_is_not_what_it_should_be_is_named(kind, text, cause):
    with pytest.raises(BadInput, match=cause):
        cell(kind, text)


def test_yes_and_no_are_understood_in_both_languages():
    assert [cell("truth", text) for text in ("JA", "x", "SAND", "nej", "False", "")] == [1, 1, 1, 0, 0, None]


def test_a_workbook_is_known_by_its_content_and_its_table_is_found_among_the_sheets(tmp_path):
    (path := tmp_path / "plan.csv").write_bytes(workbook([["Vejledning"]], [["Titel"], [], *SHEET]))
    assert read(path.read_bytes()) == ANSWER
    assert [row.line for row in read_table(path, COLUMNS).rows] == [4, 5]


def test_two_sheets_that_both_fit_are_refused_unless_one_is_hidden():
    with pytest.raises(BadInput, match="'Ark1' and 'Ark2' each hold"):
        read(workbook(SHEET, SHEET))
    assert read(workbook(SHEET, SHEET, change=lambda book: setattr(book["Ark2"], "sheet_state", "hidden"))) == ANSWER


@pytest.mark.parametrize(
    ("kind", "stored", "value"),
    [
        ("exact", 1.255, Fraction(1255, 1000)),
        ("exact", 0.1 + 0.2, Fraction(3, 10)),
        ("text", 101, "101"),
        ("truth", False, False),
        ("time", datetime.time(7, 5), 25500),
        ("time", 7.05, 25500),
        ("time", datetime.timedelta(hours=25), 25 * 3600),
        ("moment", datetime.datetime(2026, 6, 2), datetime.datetime(2026, 6, 2)),
    ],
)
def test_a_workbook_gives_the_values_that_it_shows(kind, stored, value):
    assert cell(kind, stored, xlsx=True) == value


@pytest.mark.parametrize(
    ("kind", "stored", "cause"),
    [("number", "=1+1", "no stored result"), ("text", "#REF!", "#REF!"), ("time", 0.25, "part of a day")],
)
def test_a_workbook_cell_without_a_sure_value_is_named(kind, stored, cause):
    with pytest.raises(BadInput, match=cause):
        cell(kind, stored, xlsx=True)


def test_a_formula_gives_its_stored_result():
    assert read(rewritten(workbook(SHEET), b"<v>20</v>", b"<f>4*5</f><v>20</v>")) == ANSWER


def test_a_cell_merged_downward_holds_for_each_of_its_rows():
    assert read(workbook(SHEET, change=lambda book: book["Ark1"].merge_cells("C2:C3")))[1][2] == JUNE_2


def test_a_workbook_that_understates_its_size_loses_no_rows():
    assert read(rewritten(workbook(SHEET), b'ref="A1:C3"', b'ref="A1:A1"')) == ANSWER


def test_a_small_workbook_that_unpacks_to_too_much_is_refused():
    with pytest.raises(BadInput, match="unpacks to more than 64 MB"):
        read(rewritten(workbook(SHEET), b"<sheetData>", b"<sheetData>" + b" " * 2**26))


@given(st.binary(max_size=40) | st.text('0123456789.,;:-/ "\netkg', max_size=30).map(str.encode))
def test_whatever_a_row_holds_it_is_read_or_refused(junk):
    with suppress(BadInput):
        for row in table_of(b"navn;weight\nA;" + junk).rows:
            for reader in (row.number, row.date, row.time, row.moment, row.truth):
                reader("weight_t")


@pytest.mark.parametrize("mark", ['""""', "do.", "Do.", "ditto", '-"-', '- " -', "〃", "”", "-||-"])
def test_a_ditto_mark_is_the_cell_above(mark):
    text = f"navn;vægt\nA;12\n{mark};{mark}\nB;{mark}\n"
    assert read(text) == [("A", 12, None), ("A", 12, None), ("B", 12, None)]
    assert warnings(text).count("is read as the cell above") == 2


def test_a_ditto_mark_in_a_workbook_is_the_cell_above():
    assert read(workbook([["navn", "vægt"], ["A", 1.125], ["B", '"']]))[1] == ("B", Fraction(9, 8), None)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ('A;1;2.6.26\nB;2;"\nC;3;"\n', ":3: a quotation mark makes one cell of the next line"),
        ('A;1;\n";2;\nC;3;\n";4;\n', ":3: a quotation mark makes one cell of the next 2 lines"),
        ('A;1;\n";";\n', ":3: two quotation marks make one cell"),
        ('A;1;\nB;";\n', ":3: a quotation mark is out of place or never closed; if . stands for ditto"),
        ("do.;1;\n", ":2: navn: do. stands for the cell above, but this is the first row"),
    ],
)
def test_a_ditto_mark_that_cannot_be_read_is_refused(rows, cause):
    with pytest.raises(BadInput, match=cause):
        read("navn;vægt;dato\n" + rows)


def test_prose_over_several_lines_is_not_taken_for_swallowed_rows():
    assert read('navn,vægt,dato\n"a, b, c,\nd, e, f",1,\n') == [("a, b, c, d, e, f", 1, None)]


@pytest.mark.parametrize(
    ("days", "warned"),
    [
        ("26-06-02 26-06-13", True),
        ("26.06.02 26.06.03", True),
        ("30-12-26 02-01-27", False),
        ("02-06-26 20-08-27", False),
        ("26-06-2002 26-06-2013", False),
    ],
)
def test_two_digit_years_that_scatter_a_table_give_a_warning(days, warned):
    text = "navn;vægt;dato\n" + "".join(f"A;1;{day}\n" for day in days.split())
    assert ("write the year with four digits" in warnings(text)) == warned


def as_csv(rows):
    return "".join(";".join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("saved", [as_csv, workbook])
@pytest.mark.parametrize("count", [1, 120])
@pytest.mark.parametrize(
    ("second", "day"),
    [
        ([["Navn", "Vægt", "Dato"], ["B", 2, "2.6.2026"]], JUNE_2),
        ([["Navn", "Vægt", "Dato", "2"], ["B", 2, "2.6.2026"]], JUNE_2),
        ([["Vægt", "Navn"], [2, "B"]], None),
        ([["Uge 24"], ["name", "weight (kg)"], ["B", 2000]], None),
        ([["Navn", "Vægt"], ["", "kg"], ["B", 2000]], None),
    ],
)
def test_each_header_holds_for_the_rows_under_it(saved, count, second, day):
    rows = [["Uge 23"], ["Navn", "Vægt"], *[["A", 1]] * count, [], *second]
    assert read(saved(rows)) == [("A", 1, None)] * count + [("B", 2, day)]


def test_a_row_of_units_and_a_ditto_mark_hold_past_a_repeated_header():
    assert read("Navn;Vægt\n;kg\nA;2000\nNavn;Vægt\ndo.;3000\n") == [("A", 2, None), ("A", 3, None)]


def test_a_lone_cell_above_a_later_header_is_not_dropped_in_silence():
    assert "t.csv:3: 'B' is taken for a title" in warnings("Navn;Vægt\nA;1\nB\nNavn;Vægt\nC;1\n")


@pytest.mark.parametrize("title", ["Navn:;Tog 1;Vægt:;21\nUge 23", '"Vogne'])
def test_a_title_is_not_taken_for_the_header(title):
    assert read(f'{title}\n"Dato";"Navn";"Vægt"\n2.6.26;A;21\n') == [("A", 21, JUNE_2)]


def test_a_later_heading_that_is_merged_over_its_units_is_no_row():
    rows = [["Navn", "Vægt"], ["A", 1], ["Navn", "Vægt"], [None, "kg"], ["B", 2000]]
    data = workbook(rows, change=lambda book: book["Ark1"].merge_cells("A3:A4"))
    assert read(data) == [("A", 1, None), ("B", 2, None)]


@pytest.mark.parametrize(("faults", "last"), [(100, "t.csv:101: vægt"), (103, "t.csv: and 3 more faults")])
def test_the_first_hundred_faults_are_told(faults, last):
    with pytest.raises(BadInput) as error:
        read("navn;vægt\n" + "A;tung\n" * faults)
    assert str(error.value.complaints[-1]).startswith(last)
