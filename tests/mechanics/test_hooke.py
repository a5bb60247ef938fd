import doctest
import math

import numpy as np
import pytest
from pytest import approx

from configurator.mechanics import hooke
from tests.mechanics import rigid_body

INCH = 0.0254
INCH_POUND = 0.112984829
STEEL = 0.283 * 0.45359237 / INCH**3
INPUT_ANGLES = np.degrees(rigid_body.INPUT_ANGLES)


def over_a_turn(function, joint_angle):
    return np.array([function(joint_angle, input_angle) for input_angle in INPUT_ANGLES])


def true_speed_ratios(joint_angle):
    """The model's driving pin starts along y, so bending in plan puts it in the plane of the shafts."""
    beta = np.radians(joint_angle)
    return rigid_body.speed_ratios([(1, 0, 0), (np.cos(beta), np.sin(beta), 0)], [])


def true_gimbal_errors(joint_angle):
    """GWB's printed form, with the jumps of its arctangent taken out."""
    output = np.arctan(np.tan(rigid_body.INPUT_ANGLES) / np.cos(np.radians(joint_angle)))
    return np.degrees(np.unwrap(output, period=np.pi)) - INPUT_ANGLES


def test_docstring_examples_run():
    results = doctest.testmod(hooke)
    assert results.attempted >= 11
    assert results.failed == 0


@pytest.mark.parametrize("joint_angle", [0, 3, 20, -20, 45, 60])
class TestOverATurn:
    def test_angles_follow_the_printed_formula(self, joint_angle):
        errors = true_gimbal_errors(joint_angle)
        assert over_a_turn(hooke.gimbal_error, joint_angle) == approx(errors, abs=1e-9)
        assert over_a_turn(hooke.output_angle, joint_angle) == approx(INPUT_ANGLES + errors, abs=1e-9)
        assert hooke.max_gimbal_error(joint_angle) == approx(errors.max(), rel=1e-4)

    def test_speeds_match_the_rigid_body_model(self, joint_angle):
        ratios = true_speed_ratios(joint_angle)[-1]
        assert over_a_turn(hooke.speed_ratio, joint_angle) == approx(ratios)
        assert hooke.non_uniformity(joint_angle) == approx(np.ptp(ratios))

    def test_accelerations_match_the_rigid_body_model(self, joint_angle):
        ratios = rigid_body.accelerations(true_speed_ratios(joint_angle))[-1]
        assert over_a_turn(hooke.acceleration_ratio, joint_angle) == approx(ratios, abs=1e-9)
        assert hooke.max_acceleration_ratio(joint_angle) == approx(ratios.max(), rel=1e-3, abs=1e-9)

    def test_harmonics_match_a_fourier_transform(self, joint_angle):
        spectrum = 2 * np.abs(np.fft.rfft(true_gimbal_errors(joint_angle))) / rigid_body.STEPS
        amplitudes = [hooke.harmonic_amplitude(joint_angle, order) for order in range(1, 9)]
        assert amplitudes == approx(spectrum[1:9], abs=1e-9)


@pytest.mark.parametrize("input_angle", [-270, -90, 0, 90, 180, 810])
def test_shafts_are_level_at_every_quarter_turn(input_angle):
    assert hooke.output_angle(40, input_angle) == approx(input_angle)


@pytest.mark.parametrize(("joint_angle", "tabulated"), [(10, 0.0306), (12, 0.0442)])
def test_tabulated_acceleration_ratios(joint_angle, tabulated):
    assert hooke.max_acceleration_ratio(joint_angle) == approx(tabulated, abs=5e-5)


def test_inertia_torque_of_the_small_joint_example():
    inertia = hooke.disc_inertia(3 * INCH, 0.25 * INCH, STEEL)
    assert inertia / INCH_POUND == approx(0.0233, abs=5e-5)
    assert hooke.inertia_torque(10, 250, inertia) / INCH_POUND == approx(0.489, abs=1e-3)


def test_top_speed_of_small_joint_example_4():
    inertia = hooke.disc_inertia(6 * INCH, 0.5 * INCH, STEEL)
    assert hooke.top_speed(12, 125 * INCH_POUND, inertia) == approx(588, abs=0.5)


@pytest.mark.parametrize(("joint_angle", "inertia"), [(0, 1), (10, 0)])
def test_no_top_speed_without_inertia_torque(joint_angle, inertia):
    assert hooke.top_speed(joint_angle, 10, inertia) == math.inf


def test_speed_ratio_stays_accurate_just_short_of_locking():
    assert hooke.speed_ratio(90 - 1e-7, 0) == approx(1 / math.radians(1e-7), rel=1e-5)


@pytest.mark.parametrize("joint_angle", [90, -90, 135, math.nan])
@pytest.mark.parametrize(
    ("function", "other_arguments"),
    [
        (hooke.output_angle, [30]),
        (hooke.speed_ratio, [30]),
        (hooke.gimbal_error, [30]),
        (hooke.max_gimbal_error, []),
        (hooke.non_uniformity, []),
        (hooke.acceleration_ratio, [30]),
        (hooke.max_acceleration_ratio, []),
        (hooke.harmonic_amplitude, [3]),
        (hooke.inertia_torque, [100, 1]),
        (hooke.top_speed, [10, 0]),
    ],
)
def test_impossible_joint_angle_is_refused(function, other_arguments, joint_angle):
    with pytest.raises(ValueError, match="joint_angle must be"):
        function(joint_angle, *other_arguments)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (hooke.output_angle, [10, math.inf], "input_angle must be a finite number"),
        (hooke.harmonic_amplitude, [10, 0], "order must be a whole number"),
        (hooke.harmonic_amplitude, [10, 2.5], "order must be a whole number"),
        (hooke.inertia_torque, [10, math.nan, 1], "speed must be a finite number"),
        (hooke.inertia_torque, [10, 100, -1], "inertia must not be negative"),
        (hooke.top_speed, [10, 5, -1], "inertia must not be negative"),
        (hooke.top_speed, [10, -5, 1], "allowed_torque must not be negative"),
        (hooke.disc_inertia, [-1, 1, 1], "radius must not be negative"),
        (hooke.disc_inertia, [1, -1, 1], "thickness must not be negative"),
        (hooke.disc_inertia, [1, 1, -1], "density must not be negative"),
    ],
)
def test_other_impossible_input_names_its_cause(function, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        function(*arguments)
