"""DSAG-0200's methods, against its formulas worked out here."""

from math import hypot, pi

import pytest
from pytest import approx

from configurator import solve
from tests.rules.asking import INCH, LB_FT, assumes, changed, checked, figure, rule

TRUCK = {
    "application": "truck",
    "solver": {"binding": False},
    "truck": {
        "service": "on-highway", "net_torque": "1450 lb-ft", "transmission": "manual",
        "gears": [12, 9, 1, 0.73], "engine_speed": 2100, "axle_ratio": 4.11, "axle_capacity": "40000 lb",
        "rolling_radius": "19.6 in", "gvw": "60000 lb",
    },
    "layout": {"length": "78 in", "angle": 2},
}  # fmt: skip
LGT, SLIP, GRADE = 1450 * 12 * 0.85, 0.71 * 40000 * 19.6 / (11.4 * 4.11), 0.265 * 19.6 * 60000 / (11.4 * 4.11)


def truck(**fields):
    return changed(TRUCK, "truck", **fields)


@pytest.mark.parametrize(
    ("fields", "torque"),
    [
        ({}, SLIP),
        ({"service": "export"}, LGT),
        ({"service": "line-haul"}, GRADE),
        ({"service": "line-haul", "axle_ratio": 3.08}, LGT),
        ({"service": "export", "net_torque": None, "gross_torque": "1450 lb-ft"}, 0.95 * LGT),
        (
            {"service": "export", "transmission": "automatic", "stall_ratio": 2, "transfer_case": [1.5, 1]},
            1450 * 12 * 0.8 * 2 * 1.5 * 0.95,
        ),
    ],
)
def test_selection_torque(fields, torque):
    assert figure(checked(truck(**fields), "SPL250"), "selection_torque") == approx(torque * LB_FT)


@pytest.mark.parametrize(
    ("fields", "gear"),
    [
        ({}, 12),
        ({"use_second_gear": False}, 19),
        ({"service": "export"}, 19),
        ({"gears": [16, 10, 1]}, 16),
        ({"gears": [19, 13, 1]}, 19),
        ({"clutch_torque": "600 lb-ft"}, 19),  # an index of 23.7
    ],
)
def test_deep_reduction_needs_every_condition(fields, gear):
    deep = {"gears": [19, 12, 1], "use_second_gear": True, "clutch_torque": "800 lb-ft"}
    assert figure(checked(truck(**deep | fields), "SPL250"), "overall_low_gear_ratio") == gear


def test_startability():
    index = figure(checked(truck(clutch_torque="800 lb-ft"), "SPL250"), "startability_index")
    assert index == approx(800 * 9 * 4.11 * 942.4 / (19.6 * 60000))


@pytest.mark.parametrize(("high_angle", "series"), [(False, "1610"), (True, "1710")])
def test_the_interaxle_shaft_is_solved_with_the_main_one(high_angle, series):
    result = solve(
        truck(service="line-haul")
        | {"interaxle": {"high_angle": high_angle, "layout": {"length": "30 in", "angle": 4}}}
    )
    assert figure(result, "interaxle_selection_torque") == approx(0.6 * GRADE * LB_FT)
    assert (result.design.series, result.design.interaxle.series) == ("SPL170HD", series)


@pytest.mark.parametrize(
    ("tube", "slip", "factor"),
    [
        ("5 x .125 in", "inboard", 4.769e6 * 0.75 * 0.75),
        ("5 x .125 in aluminium", "outboard", 4.748e6 * 0.75 * 0.92),
    ],
)
def test_adjusted_critical_speed(tube, slip, factor):
    result = checked(changed(TRUCK, "layout", slip=slip), "SPL250", tubes=tube)
    assert rule(result, "critical-speed").limit == approx(factor * hypot(5, 4.75) / 78**2)


def test_the_strength_of_aluminium_tube_is_not_passed():
    result = checked(TRUCK, "SPL250", tubes="5 x .125 in aluminium")
    assert rule(result, "tube-strength").status == "not_checked"
    assert assumes(result, "No strength is published for aluminium")


def test_a_diamond_tube_spans_what_steel_cannot():
    long = changed(TRUCK, "layout", length="100 in")
    assert solve(long).status == "infeasible"
    assert solve(long | {"design": {"tubes": "Diamond 7 in"}}).status == "optimal"


@pytest.mark.parametrize(("cruise", "status"), [("60 mph", "pass"), ("70 mph", "warn")])
def test_cruising_near_half_the_critical_speed(cruise, status):
    result = checked(truck(cruise_speed=cruise), "SPL250")
    half = 4.769e6 * hypot(5.06, 5.06 - 2 * 0.167) / 78**2 / 2
    assert figure(result, "shaft_1_half_critical_road_speed") == approx(
        half / 4.11 * 2 * pi * 19.6 * INCH * 60e-6
    )
    assert (result.status, rule(result, "half-critical-speed").status) == ("valid", status)
    assert status == "pass" or "77 mph" in rule(result, "half-critical-speed").message


@pytest.mark.parametrize(
    ("fields", "id", "status"),
    [
        ({"bracket_slope": "1 down"}, "bearing-mounting", "pass"),
        ({"bracket_slope": "0.5 down"}, "bearing-mounting", "fail"),
        ({"bracket_slope": "5 up", "bearing_mount": "self-aligning"}, "bearing-mounting", "pass"),
        ({"bracket_slope": "7 up", "bearing_mount": "self-aligning"}, "bearing-mounting", "fail"),
        ({"bearing_offset": "1/8 in"}, "bearing-offset", "pass"),
        ({"bearing_offset": "3/16 in"}, "bearing-offset", "fail"),
        ({"max_swing_diameter": "193 mm"}, "swing-diameter", "pass"),
        ({"max_swing_diameter": "192 mm"}, "swing-diameter", "fail"),
    ],
)
def test_installation(fields, id, status):
    shafts = [{"length": "40 in", "slope": "4 down"}, {"length": "44 in", "slope": "5 down"}]
    layout = {"driver": {"slope": "2 down"}, "shafts": shafts, "driven": {"slope": "3 down"}, **fields}
    assert rule(checked(TRUCK | {"layout": layout}, "SPL250"), id).status == status


def test_the_yoke_style_narrows_the_offer_and_picks_the_kit():
    result = solve(changed(TRUCK, "layout", length="60 in") | {"yoke_style": "bearing plate"})
    [bolts] = [one for one in result.parts if one.tightening]
    assert (result.design.series, bolts.part_number) == ("1810", "6-73-209")
    assert bolts.tightening == approx((38 * LB_FT, 48 * LB_FT))
