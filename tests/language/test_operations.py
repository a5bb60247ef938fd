"""The operators take short cuts for single numbers and for one limit. All must agree with the long way."""

from itertools import product

import numpy as np
import pytest

from configurator.language import operations as ops

SIZES = (0.0, 1e-300, 1.0, 1 - 2e-9, 1 - 5e-10, 1 + 5e-10, 1 + 2e-9, 300.0, 1e305, np.inf)
NUMBERS = (*SIZES, *(-size for size in SIZES), np.nan)
TRUTHS = (0.0, 1.0, np.nan)


@pytest.mark.parametrize(
    ("operation", "operands"),
    [
        *((compare, [NUMBERS] * 2) for compare in (ops.less, ops.at_most, ops.equal, ops.given)),
        *((combine, [TRUTHS] * 2) for combine in (ops.both, ops.either)),
        (ops.choose, [TRUTHS, (2.0, np.nan), (3.0, np.nan)]),
    ],
)
def test_numbers_and_arrays_give_the_same(operation, operands):
    with np.errstate(all="ignore"):
        for values in product(*operands):
            expected = operation(*(np.array([value]) for value in values))
            for forms in product((np.float64, np.atleast_1d), repeat=len(values)):
                found = operation(*(form(value) for form, value in zip(forms, values, strict=True)))
                assert np.array_equal(np.ravel(found), expected, equal_nan=True), (values, forms)


def test_a_value_within_a_billionth_of_its_limit_is_at_it():
    values = np.array([300 * (1 + 5e-10), 300 * (1 + 2e-9), np.nan])
    assert np.array_equal(ops.at_most(values, np.float64(300)), [1, 0, np.nan], equal_nan=True)


@pytest.mark.parametrize("unknown_passes", [False, True])
def test_at_most_as_booleans_is_the_same_truth(unknown_passes):
    with np.errstate(all="ignore"):
        for left, right in product(NUMBERS, repeat=2):
            (truth,) = ops.at_most(np.array([left]), np.array([right]))
            expected = unknown_passes if np.isnan(truth) else truth == 1
            for first, second in product((np.float64, np.atleast_1d), repeat=2):
                assert ops.passes_at_most(first(left), second(right), unknown_passes) == expected


def test_quiet_calls_nest_and_leave_numpy_as_it_was():
    inner = ops.quietly(lambda: np.float64(1) / 0)
    with np.errstate(all="raise"):
        assert ops.quietly(inner)() == np.inf
        with pytest.raises(ZeroDivisionError):
            ops.quietly(lambda: 1 / 0)()
        assert inner() == np.inf
        assert np.geterr()["divide"] == "raise"
