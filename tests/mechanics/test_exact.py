from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx

from configurator.mechanics.exact import exact_excitation
from configurator.mechanics.excitation import excitation
from configurator.mechanics.geometry import Direction
from tests.mechanics import dsag_example
from tests.mechanics.layouts import PHASINGS, Layout, random_layouts

LEVEL = Direction(0.0, 0.0)


@pytest.mark.parametrize("largest_angle", [6, 35])
@pytest.mark.parametrize("phasing", PHASINGS)
@pytest.mark.parametrize("pieces", [1, 2, 3, 4])
def test_matches_the_rigid_body_model(pieces, phasing, largest_angle):
    for layout in random_layouts(pieces, phasing, largest_angle, count=15):
        found = astuple(exact_excitation(layout.directions, layout.phases))
        assert found == approx(layout.true_excitation(), rel=2e-3)


@pytest.mark.parametrize("phase", [0, 25, 90])
def test_matches_the_rigid_body_model_with_every_joint_at_35_degrees(phase):
    steep = np.radians(35)
    directions = [LEVEL, Direction(steep, 0.0), LEVEL, Direction(0.0, steep), LEVEL, Direction(-steep, 0.0)]
    layout = Layout(directions, [np.radians(phase)] * 4, lengths=[1.0] * 4, overhang=0.15)
    assert astuple(exact_excitation(directions, layout.phases)) == approx(layout.true_excitation(), rel=2e-3)


@pytest.mark.parametrize(("angle", "tabulated"), [(10, 0.0306), (12, 0.0442)])
@pytest.mark.parametrize("driven_slope", [0, 2], ids=["Z", "W"])
def test_equal_joints_cancel_and_leave_the_shaft_one_joint_s_acceleration(angle, tabulated, driven_slope):
    slope = np.radians(angle)
    found = exact_excitation([LEVEL, Direction(slope, 0.0), Direction(driven_slope * slope, 0.0)], [0.0])
    assert found.torsional == approx(0, abs=1e-12)
    assert (found.drive, found.coast) == approx((tabulated, tabulated), abs=5e-5)


def test_a_straight_driveline_is_not_excited():
    assert astuple(exact_excitation([Direction(-0.1, 0.05)] * 4, [0.3, 1.0])) == approx((0, 0, 0), abs=1e-12)


@pytest.mark.parametrize("pieces", [1, 2, 3, 4])
def test_phases_turn_the_same_way_as_in_the_small_angle_forms(pieces):
    for layout in random_layouts(pieces, "arbitrary", largest_angle=0.5, count=10):
        exact = astuple(exact_excitation(layout.directions, layout.phases))
        assert exact == approx(astuple(excitation(layout.joints, layout.phases)), rel=0.02)


@pytest.mark.parametrize("phases", dsag_example.EXCITATION, ids=str)
def test_dsag_0200_example(phases):
    directions = [Direction(np.radians(-1.3), 0.0)]
    for joint in dsag_example.JOINTS:
        directions.append(Direction(directions[-1].slope + joint.side, directions[-1].plan + joint.plan))
    found = np.array(astuple(exact_excitation(directions, np.radians(phases)))) * dsag_example.SPEED**2
    # The printed values are small-angle ones.
    assert found == approx(dsag_example.EXCITATION[phases], abs=1)


def test_arrays_broadcast_against_floats():
    slopes, phases = np.radians([[5.0], [20.0]]), np.radians([0.0, 40.0, 90.0])
    driven = Direction(0.1, -0.2)
    found = exact_excitation([LEVEL, Direction(slopes, 0.1), driven], [phases])
    found = np.stack(np.broadcast_arrays(*astuple(found)), axis=-1)
    for row, column in np.ndindex(2, 3):
        layout = Layout([LEVEL, Direction(slopes[row, 0], 0.1), driven], [phases[column]], [1.0], 0.15)
        assert found[row, column] == approx(layout.true_excitation(), rel=2e-3)
