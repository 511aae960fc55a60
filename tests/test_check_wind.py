"""The wind check, against the table in TF 7.3.3."""

import json

import pytest
from typer.testing import CliRunner

from togvej.cli import app
from togvej.formats.errors import BadInput
from togvej.planning.wind import check_wind


@pytest.mark.parametrize(("level", "actual"), list(enumerate([18, 21, 24, 27, 30, 34])))
def test_a_level_begins_above_its_actual_wind_and_not_at_it(level, actual):
    assert [check_wind(text, "0", "diesel").level for text in (str(actual), f"{actual}.001")] == [level, level + 1]


@pytest.mark.parametrize(("effective", "level"), [("12", 0), ("12,1", 1), ("17.5", 2), ("20", 2), ("21", 3), ("60", 3)])
def test_the_effective_wind_alone_reaches_level_3_at_most(effective, level):
    assert check_wind("0", effective, "diesel").level == level


@pytest.mark.parametrize(
    ("train", "by_level"),
    [
        ("freight", [None, None, 80, 80, "stop", "stop", "stop"]),
        ("electric", [None, None, None, None, 100, 40, "stop"]),
        ("diesel", [None, None, None, None, None, 100, "stop"]),
    ],
)
def test_each_kind_of_train_has_its_column(train, by_level):
    checks = (check_wind(str(actual), "0", train) for actual in (0, 19, 22, 25, 28, 31, 35))
    assert [check.max_speed if check.may_run else "stop" for check in checks] == by_level


def test_a_wind_in_another_unit_is_converted():
    # 100.8 km/h is 28 m/s.
    assert check_wind("100,8 km/t", "3 m/s", "electric").data()["actual"] == 28


@pytest.mark.parametrize("text", ["-1", "stiv kuling", "nan", "inf", "", "900", "28 m"])
def test_what_is_no_wind_speed_is_bad_input(text):
    with pytest.raises(BadInput, match="--actual"):
        check_wind(text, "0", "diesel")


def test_the_command_exits_1_for_a_train_that_may_not_run_and_writes_a_form(tmp_path):
    arguments = ["check", "wind", "--actual", "28", "--effective", "0", "--train", "Freight", "--json"]
    done = CliRunner().invoke(app, [*arguments, "--form", str(tmp_path / "wind.html"), "--language", "da"])
    assert (done.exit_code, json.loads(done.stdout)["may_run"], json.loads(done.stdout)["max_speed"]) == (
        1,
        False,
        None,
    )
    assert "Niveau 4: toget må ikke køre" in (tmp_path / "wind.html").read_text(encoding="utf-8")
