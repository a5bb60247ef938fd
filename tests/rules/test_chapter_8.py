"""Chapter 8's methods, against its formulas worked out here."""

from math import cos, hypot, radians

import pytest
from pytest import approx

from configurator import Configurator, InputError
from tests.rules.asking import changed, checked, figure, rule

MACHINE = {
    "application": "industrial",
    "load": {"driver": "electric motor", "torque": "1000 Nm", "speed": 1450, "life": 2000},
    "layout": {"length": "1000 mm", "angle": 7},
}
VEHICLE = {
    "application": "vehicle",
    "vehicle": {
        "drive": "4x2", "engine": "diesel", "cylinders": 6, "engine_torque": "1000 Nm", "engine_speed": 2400,
        "gears": [7, 0.8], "axle_ratio": 5, "rolling_radius": "500 mm", "rear_axle_load": "10000 kg",
        "friction": 0.8, "gearbox_efficiency": 0.95, "axle_efficiency": 0.9,
    },
    "layout": {"length": "1200 mm", "angle": 6},
}  # fmt: skip
ALL_WHEEL = {
    "transfer_case": [1.6, 0.9],
    "transfer_efficiency": 0.97,
    "rear_share": 0.7,
    "front_axle_load": "6000 kg",
}
ENGINE, GEARBOX, TRANSFER = 1000 * 2 * 2, 1000 * 7 * 0.95, 1000 * 7 * 0.95 * 1.6 * 0.97


def wheels(kilograms):
    return kilograms * 9.80665 * 0.5 * 0.8 * 0.9 / 5


REAR_DRIVE = {"engine": ENGINE + wheels(10000) * 0.95 / 0.8, "rear": GEARBOX + wheels(10000)}
FOUR_BY_FOUR = {
    "engine": ENGINE + wheels(16000) * 0.95 * 0.97 / (0.8 * 0.9),
    "transfer": GEARBOX + wheels(16000) * 0.97 / 0.9,
    "rear": TRANSFER * 0.7 + wheels(10000),
    "front": TRANSFER * 0.3 + wheels(6000),
}


def vehicle(**fields):
    return checked(changed(VEHICLE, "vehicle", **fields), "687.55")


@pytest.mark.parametrize(
    ("drive", "fields", "sums"),
    [
        ("4x2", {}, REAR_DRIVE),
        (
            "6x2",
            {"driven_axle_load": "6000 kg"},
            {"engine": ENGINE + wheels(6000) * 0.95 / 0.8, "rear": GEARBOX + wheels(6000)},
        ),
        ("6x4", {"second_axle_load": "4000 kg"}, REAR_DRIVE | {"interaxle": GEARBOX + wheels(4000)}),
        ("8x4", {}, REAR_DRIVE | {"interaxle": GEARBOX + wheels(5000)}),
        ("4x4", ALL_WHEEL, FOUR_BY_FOUR),
        ("6x6", ALL_WHEEL, FOUR_BY_FOUR | {"interaxle": TRANSFER * 0.7 / 2 + wheels(5000)}),
    ],
)
def test_selection_torque_of_every_shaft(drive, fields, sums):
    quantities = vehicle(drive=drive, **fields).quantities
    found = {
        name.removesuffix("_shaft_torque"): one.value
        for name, one in quantities.items()
        if name.endswith("_shaft_torque")
    }
    assert found == approx({shaft: both / 2 for shaft, both in sums.items()})


@pytest.mark.parametrize(
    ("shaft", "name", "speed"),
    [
        ("engine-gearbox", "engine", 2400),
        ("gearbox-transfer", "transfer", 3000),
        ("front", "front", 3000 / 0.9),
    ],
)
def test_the_named_shaft_is_sized(shaft, name, speed):
    result = vehicle(drive="4x4", shaft=shaft, **ALL_WHEEL)
    torque = rule(result, "series-torque")
    assert (torque.value, torque.limit) == approx((FOUR_BY_FOUR[name] / 2, 25000 * cos(radians(6)) / 1.5))
    assert figure(result, "top_speed") == approx(speed)


@pytest.mark.parametrize(
    ("fields", "both"),
    [
        ({"converter_ratio": 1.3}, REAR_DRIVE["engine"]),
        ({"converter_ratio": 2, "converter": "engine"}, 1000 * 1.52 * 2 + wheels(10000) * 0.95 / 0.8),
        ({"converter_ratio": 2, "converter": "gearbox"}, ENGINE * 1.52),
    ],
)
def test_converter_rules(fields, both):
    assert figure(vehicle(**fields), "engine_shaft_torque") == approx(both / 2)


@pytest.mark.parametrize(
    ("fields", "field"), [({"drive": "4x4"}, "rear_share"), ({"shaft": "front"}, "no such shaft")]
)
def test_an_incomplete_vehicle_is_refused(fields, field):
    with pytest.raises(InputError, match=field):
        vehicle(**fields)


@pytest.mark.parametrize(
    ("source", "factors"),
    [
        ({"driver": "diesel", "cylinders": 3}, (2, 2.5)),
        ({"driver": "diesel", "cylinders": 4}, (1.5, 2)),
        ({"driver": "petrol", "cylinders": 3}, (1.5, 2)),
        ({"driver": "petrol", "cylinders": 4}, (1.25, 1.75)),
        ({"machine": "multi-cylinder compressor", "cylinders": 3}, (1.25, 1.75)),
        ({"machine": "multi-cylinder compressor", "cylinders": 4}, (1.15, 1.5)),
        ({"driver": "engine with converter"}, (1, 1)),
    ],
)
def test_shock_factors(source, factors):
    results = [
        checked(changed(MACHINE, "load", **source, flexible_coupling=one), "008 195") for one in (True, False)
    ]
    assert [figure(one, "required_load_rating") / 1339 for one in results] == approx(factors, rel=1e-3)


def test_duty_classes():
    classes = [(0.6, 600, 1500, 2), (0.4, 1100, 700, 12)]
    rows = [{"share": q, "torque": f"{m} Nm", "speed": n, "angle": beta} for q, m, n, beta in classes]
    lives = [
        (2 * 1460 * cos(radians(max(beta, 3))) / m) ** (10 / 3) * 16667 * 46.8 / (n * max(beta, 3))
        for _, m, n, beta in classes
    ]
    result = checked(changed(MACHINE, "load", duty=rows, torque=None, speed=None), "008 195")
    assert rule(result, "bearing-life").value == approx(1 / (0.6 / lives[0] + 0.4 / lives[1]))
    assert rule(result, "functional-limit").limit == approx(1460 * cos(radians(12)))


@pytest.mark.parametrize(("tube", "diagonal"), [("90 x 3 mm", hypot(90, 84)), ("40 x 20 mm", 40)])
def test_critical_speed_of_tube_and_rod(tube, diagonal):
    limit = rule(checked(MACHINE, "008 195", tubes=tube), "critical-speed").limit
    assert limit == approx(0.6 * 1.22e8 * diagonal / 1000**2)


def test_gwb_sizes_keep_their_life_under_this_method():
    own, by_chapter = (
        rule(checked(MACHINE | more, "687.40"), "bearing-life").value
        for more in ({}, {"method": "chapter-8"})
    )
    assert by_chapter == approx(own * cos(radians(7)) ** (10 / 3))


def test_a_users_size_is_held_to_its_top_speed(tmp_path):
    sizes = tmp_path / "sizes.csv"
    sizes.write_text("series,family,joint_load_rating (Nm),max_speed\nS710,chapter-8,9000,1400\n")
    result = Configurator(catalogs=sizes).check(MACHINE | {"design": {"series": "S710"}})
    assert [one.rule for one in result.checks if one.status == "fail"] == ["series-speed"]
