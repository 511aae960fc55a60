import pytest
from layouts import line
from pytest import approx
from railway import UNIT, layout, run, train

from togvej.formats.errors import BadInput

A_TO_B = train("1", "W+300 up", "A", "B")
SLOW = {"unit": UNIT | {"acceleration": 0.5}}
PULL = 9.81 * 0.02


def slope(start, end, gradient):
    return {"from": start, "to": end, "gradient": gradient}


@pytest.mark.parametrize("climb", [slope("W+0", "W+1000", 20), slope("W+1000", "W+0", -20)])
def test_a_gradient_rises_from_its_first_position_toward_its_second(climb):
    # Each change of speed costs v / 2a beyond the 100 s at full speed. Only the start is on the climb.
    done = run(line(gradients=[climb]), A_TO_B, stock=SLOW)
    assert done.arrived("1") == approx(100 + 10 / (0.5 - PULL) + 10, abs=1e-3)


def test_the_tracks_own_gradient_holds_where_no_other_is_given():
    track = line(track={"length": 5000, "gradient": 20}, gradients=[slope("W+100", "W+1000", 0)])
    assert run(track, A_TO_B, stock=SLOW).arrived("1") == approx(100 + 10 / 0.5 + 10 / (1 + PULL), abs=1e-3)


def test_a_gradient_runs_over_tracks_that_point_opposite_ways():
    track = layout(
        {"W": 1500, "E": 5000},
        joins=[["W.end", "E.end"]],
        gradients=[slope("W+1400", "E+2000", 40)],
        platforms=["A W+100 W+300", "B E+800 E+1000"],
    )
    done = run(track, A_TO_B, stock={"unit": UNIT | {"acceleration": 0.2}})
    # It stalls 50 + 20² / (2 × (0.3924 − 0.2)) = 1,089.5 m up the climb, of which 100 m are on W.
    assert done.at("1") == "E+4010.5"


def test_gradients_may_overlap_only_where_they_agree():
    agreeing = line(gradients=[slope("W+0", "W+800", 20), slope("W+1000", "W+500", -20)])
    assert run(agreeing, A_TO_B, stock=SLOW).arrived("1") == approx(100 + 10 / (0.5 - PULL) + 10, abs=1e-3)
    with pytest.raises(BadInput, match=r"overlaps a different one from W\+500 to W\+800"):
        run(line(gradients=[slope("W+0", "W+800", 20), slope("W+500", "W+1000", 5)]), A_TO_B)


def test_brakes_must_hold_on_the_steepest_part_of_a_track():
    with pytest.raises(BadInput, match="brakes too weakly to stop on the 110 ‰ of track W"):
        run(line(gradients=[slope("W+4000", "W+4100", -110)]), A_TO_B)
