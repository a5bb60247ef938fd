"""The flat list of steps must give what the symbols give one by one, to the last bit."""

import numpy as np
import pytest

from configurator.solver.solver import Query, Solver
from configurator.solver.symbolic.program import Program
from configurator.solver.symbolic.symbols import Sampler, Symbol, Variable
from tests.benchmarks.workload import truck
from tests.exhaustive import problem_of
from tests.shared_requests import changed


@pytest.mark.parametrize(("pieces", "first_open_axis"), [(2, 0), (3, 1), (4, 9)])
def test_every_rule_of_a_steep_truck(configurator, pieces, first_open_axis):
    solver = Solver(problem_of(configurator, changed(truck(1, pieces, steep=True), layout__pieces=[pieces])))
    (space,) = solver.spaces()
    wanted = [space.quantity("cost"), *(held.truth for held in solver.requirements(space, Query()))]
    program = Program(wanted, range(first_open_axis, len(space.sizes)))
    for random in map(np.random.default_rng, (1, 2)):
        indices = {
            axis: random.integers(size, size=50 if axis >= first_open_axis else None)
            for axis, size in enumerate(space.sizes)
        }
        filled, plain = (Sampler(indices, small_angles=True) for _ in range(2))
        program.fill(filled)
        assert all(value in filled.values for value in wanted if isinstance(value, Symbol))
        for symbol, values in filled.values.items():
            np.testing.assert_array_equal(values, plain(symbol))


def test_a_value_is_not_overwritten_while_it_is_still_to_be_read():
    x = Variable(0, np.array([1.0, 2.0, 3.0]))
    square = (x + 1) * (x + 1)
    wanted = [(square - x) * (square + x) - square, x + 1]
    sampler = Sampler({0: np.arange(3)}, small_angles=True)
    Program(wanted, [0]).fill(sampler)
    assert [sampler.values[value].tolist() for value in wanted] == [[11, 68, 231], [2, 3, 4]]
