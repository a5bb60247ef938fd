import numpy as np
import pytest
from pytest import approx

from configurator.mechanics.geometry import Bend, Direction, advance, bends, shafts_through
from tests.mechanics.layouts import random_layouts
from tests.mechanics.rigid_body import unit


@pytest.mark.parametrize(
    ("slope", "plan", "expected"),
    [
        (0, 0, (1, 0, 0)),
        (0, 90, (0, 1, 0)),
        (90, 0, (0, 0, 1)),
        (-30, 60, (np.sqrt(3) / 4, 3 / 4, -1 / 2)),
    ],
)
def test_plan_turns_towards_y_and_slope_towards_z(slope, plan, expected):
    assert Direction(np.radians(slope), np.radians(plan)).unit_vector() == approx(expected)


def test_advance_goes_along_the_direction():
    assert advance((1, 2, 3), Direction(np.arctan2(-3, 4), 0), 10) == approx((9, 2, -3))


def test_one_piece_runs_straight_to_the_end():
    (shaft,) = shafts_through([], (1.2, 0.3, -0.4), overhang=0.15)
    assert (shaft.length, shaft.run) == approx((1.3, 1.2))
    assert shaft.direction.unit_vector() == approx((12 / 13, 3 / 13, -4 / 13))


@pytest.mark.parametrize("pieces", [1, 2, 3, 4])
def test_shafts_are_recovered_from_their_bearings(pieces):
    for layout in random_layouts(pieces, "in line", largest_angle=35, count=20):
        axes = unit(layout.axes[1:-1])
        rear_joints = np.cumsum(axes * np.array(layout.lengths)[:, None], axis=0)
        bearings = (rear_joints - layout.overhang * axes)[:-1]

        shafts = shafts_through(list(bearings), rear_joints[-1], layout.overhang)

        assert [shaft.length for shaft in shafts] == approx(layout.lengths)
        assert np.array([shaft.direction.unit_vector() for shaft in shafts]) == approx(axes)
        runs = np.array([*bearings[:, 0], rear_joints[-1, 0]]) - [0, *rear_joints[:-1, 0]]
        assert [shaft.run for shaft in shafts] == approx(runs)


def test_arrays_give_one_layout_each():
    front, rear = shafts_through([(1.2, 0.0, np.array([0.0, -0.5]))], (3.0, 0.0, -1.25), overhang=0.13)
    assert front.length == approx([1.33, 1.43])
    assert rear.length == approx([np.hypot(1.67, 1.25), 1.82])


@pytest.mark.parametrize("end", [1.25, 0.5])
def test_a_bearing_too_far_back_shows_in_the_run_and_keeps_angles_defined(end):
    _, rear = shafts_through([(1.0, 0.0, 0.0)], (end, 0.0, 0.0), overhang=0.25)
    assert rear.run == approx(end - 1.25)
    assert rear.direction == Direction(0, 0)
    assert rear.length > 0


def test_a_bend_is_the_rear_direction_less_the_front():
    directions = [Direction(slope=-0.5, plan=0.0), Direction(slope=0.25, plan=0.125), Direction(0.0, 0.0)]
    assert bends(directions) == [Bend(plan=0.125, side=0.75), Bend(plan=-0.125, side=-0.25)]


@pytest.mark.parametrize(
    ("top", "side", "true"), [(0.67, -2.70, 2.78), (0.13, -1.25, 1.26), (-0.80, 2.45, 2.58)]
)
def test_true_joint_angles_of_dsag_0200(top, side, true):
    assert np.degrees(Bend(np.radians(top), np.radians(side)).angle) == approx(true, abs=0.005)


def test_joint_angle_is_close_to_the_angle_between_the_axes():
    for layout in random_layouts(4, "in line", largest_angle=6, count=50):
        axes = unit(layout.axes)
        between = np.arccos((axes[:-1] * axes[1:]).sum(axis=1))
        assert [joint.angle for joint in layout.joints] == approx(between, rel=0.006)
