"""The use factor table's edges, and the harmonics."""

from math import atan2, cos, degrees, pi, radians, sin

import pytest
from pytest import approx

from tests.rules.asking import checked, figure, rule


def joint(speed, angle, **load):
    request = {
        "application": "small-joint",
        "load": {"torque": "1 in-lb", "speed": speed, **load},
        "layout": {"angle": angle},
    }
    return checked(request, "508-0500")


@pytest.mark.parametrize(
    ("speed", "angle", "continuous", "factor"),
    [(601, 5.1, True, 46), (50, 30, False, 12), (1800, 0, False, 9)],
)
def test_the_next_higher_row_and_column_hold(speed, angle, continuous, factor):
    assert figure(joint(speed, angle, continuous=continuous), "use_factor") == factor


@pytest.mark.parametrize(("speed", "angle"), [(1200, 15), (1801, 3), (100, 31)])
def test_a_blank_cell_or_one_beyond_the_table_rejects(speed, angle):
    assert rule(joint(speed, angle), "speed-and-angle").status == "fail"


def test_a_duty_rows_angle_counts():
    rows = [{"share": 1, "torque": "1 in-lb", "speed": 300, "angle": 20}]
    assert figure(joint(300, 5, duty=rows), "use_factor") == 44


def test_harmonics_are_those_of_the_exact_motion():
    turns = [pi * (step / 100 - 0.5) for step in range(100)]
    errors = [atan2(sin(turn), cos(turn) * cos(radians(25))) - turn for turn in turns]
    second, fourth = (
        sum(error * sin(m * turn) for error, turn in zip(errors, turns, strict=True)) / 50 for m in (2, 4)
    )
    result = joint(100, 25)
    assert figure(result, "second_harmonic") == approx(degrees(second))
    assert figure(result, "fourth_harmonic_share") == approx(fourth / second)
