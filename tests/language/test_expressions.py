"""The expression parser and the unit checker."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.language import operations
from configurator.language.syntax import ExpressionError, parse, spell
from configurator.language.types import Checker, Signature, type_of

NAMES = {
    "torque": Signature(type_of("torque")),
    "speed": Signature(type_of("speed")),
    "name": Signature("text"),
    "shaft.length": Signature(type_of("length"), "shaft"),
    "joint.angle": Signature(type_of("angle"), "joint"),
}
TOKENS = [
    *NAMES, *"+-*/<(),[].\"'°%²0", "**", "==", "and", "not", "if", "else", "in", "2", "1e999", "3 mm", "min(",
    "neg(", "lookup(", "total(", "f(", "_measure(", ")", "lambda:", "\0",
]  # fmt: skip
EXPRESSIONS = st.recursive(
    st.sampled_from([*NAMES, "0", "2", "3 mm", '"a"']),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from(["+", "-", "/", "**", "<", "==", "or"]), inner)
        | st.builds(
            "{}({})".format,
            st.sampled_from(["min", "sqrt", "given", "lookup", "on_curve", "total", "neg", "-", "f"]),
            st.lists(inner, max_size=3).map(", ".join),
        )
    ),
    max_leaves=5,
)


def checked(source):
    return Checker(lambda name: NAMES.get(name, Signature("flag"))).check(parse(source))


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("60 in", 1.524),
        ("180°", math.pi),
        ("5%", 0.05),
        ("1 lb-ft", 1.355818),
        ("300 rad/s²", 300),
        ("+2", 2),
    ],
)
def test_numbers_are_in_si_units(source, value):
    assert parse(source).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("source", "spelled"),
    [
        ("a - (b - c) * (2 ** 3) ** 4", "a - (b - c) * (2 ** 3) ** 4"),
        ("1 < a ≤ 2", "1 < a and a <= 2"),
        ("name not in [“A”, 'b']", 'not (name == "a" or name == "b")'),
        ("2 in [a]", "2 == a"),
        ("10 mm/pieces", "10 mm / pieces"),
    ],
)
def test_structure(source, spelled):
    assert spell(parse(source)) == spelled


def test_units_and_scopes_are_worked_out():
    assert checked("torque * speed / 1 rad").type == type_of("power")
    assert checked("sqrt(shaft.length ** 2) + 0") == Signature(type_of("length"), "shaft")
    assert checked("largest(joint.angle)").scope is None


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("torque < shaft.length", "compares a torque with a length"),
        ("joint.angle < 3", "Give the number its unit"),
        ("name == 1410", "in quotes"),
        ("shaft.length * sin(joint.angle)", "Reduce one of them"),
        ("sqr(4)", "Did you mean 'sqrt'"),
        ("pi()", "not a function"),
        ("neg(1, 2)", "not a function"),
        ("speed ^ 2", "Write a power as"),
        ("speed²", "raised digit"),
        ("a = 1", "Compare with =="),
        ("1,400 mm", "stray comma"),
        ("2 speed", "not a unit"),
        ("name in (1, 2)", "square brackets"),
        ("name.upper()", "not part of the rule language"),
        ("1 + " * 500 + "1", "longer than 2,000"),
        ("abs(" * 41 + "1" + ")" * 41, "more than 40 deep"),
    ],
    ids=lambda text: text[:24],
)
def test_refusals(source, words):
    with pytest.raises(ExpressionError, match=words):
        checked(source)


def test_a_missing_value_decides_nothing():
    missing = operations.at_most(operations.MISSING, 1.0)
    assert np.isnan([missing, operations.both(missing, 1), operations.either(missing, 0)]).all()
    assert (operations.both(missing, 0), operations.either(missing, 1)) == (0, 1)


@settings(max_examples=600)
@given(EXPRESSIONS | st.lists(st.sampled_from(TOKENS), max_size=8).map(" ".join) | st.text(max_size=8))
def test_fuzz_raises_only_our_error(source):
    try:
        assert checked(source).type
    except ExpressionError as error:
        assert str(error)
