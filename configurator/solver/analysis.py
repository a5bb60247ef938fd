"""What can be told of a symbol without trying every design: its range, its gaps and what it rises with."""

import math
from collections.abc import Callable
from functools import reduce, wraps
from typing import TypeVar

import numpy as np

from configurator.evaluation.placement import BeyondSmallAngles
from configurator.language import operations as ops
from configurator.language.operations import FALSE, Value, apply
from configurator.language.tables import StepTable
from configurator.solver.symbols import ALWAYS_MISSING_WITH_AN_OPERAND, Node, Symbol, Table, Variable

Range = tuple[float, float]
UNBOUNDED: Range = (-math.inf, math.inf)
TRUTHS = (ops.less, ops.at_most, ops.equal, ops.negate, ops.both, ops.either, ops.known, ops.same_text)
_RISING = (np.arctan, np.sqrt, np.arcsin)
_RIGHT_ANGLE = math.pi / 2
T = TypeVar("T")


def _kept_on_nodes(work_out: Callable[[Value], T]) -> Callable[[Value], T]:
    name = work_out.__name__

    @wraps(work_out)
    def kept(value: Value) -> T:
        if not isinstance(value, Node):
            return work_out(value)
        if name not in value.facts:
            value.facts[name] = work_out(value)
        found: T = value.facts[name]
        return found

    return kept


def is_placed(value: Value) -> bool:
    return isinstance(value, Symbol) and value.placed


@_kept_on_nodes
def bounds(value: Value) -> Range:
    """The range of its known values, or a wider one."""
    if isinstance(value, Table | Variable):
        if value.values.dtype.kind != "f":
            return UNBOUNDED
        return float(np.fmin.reduce(value.values, axis=None)), float(np.fmax.reduce(value.values, axis=None))
    if not isinstance(value, Node):
        return (float(value), float(value)) if isinstance(value, int | float) else UNBOUNDED
    if value.operation in TRUTHS:
        return 0.0, 1.0
    if isinstance(value.operation, BeyondSmallAngles):
        return bounds(value.operands[0])[0], math.inf
    low, high = _range_of(value, [bounds(operand) for operand in value.operands])
    return (low, high) if low <= high else UNBOUNDED


def _range_of(node: Node, ranges: list[Range]) -> Range:
    operation = node.operation
    (a, b), (c, d) = ranges[0], ranges[-1]
    if operation is np.add:
        return a + c, b + d
    if operation is np.subtract:
        return a - d, b - c
    if operation is np.multiply:
        if node.operands[0] is node.operands[1]:
            a, b = _magnitudes(a, b)
            return a * a, b * b
        corners = [x * y if x and y else 0.0 for x in (a, b) for y in (c, d)]
        return min(corners), max(corners)
    if operation is np.negative or operation is np.abs:
        return (-b, -a) if operation is np.negative else _magnitudes(a, b)
    if operation is np.hypot:
        (a, b), (c, d) = _magnitudes(a, b), _magnitudes(c, d)
        return math.hypot(a, c), math.hypot(b, d)
    if operation is ops.choose or operation is ops.given:
        known = [one for one in ranges[-2:] if one[0] == one[0]]
        return (min(low for low, _ in known), max(high for _, high in known)) if known else UNBOUNDED
    if isinstance(operation, StepTable):
        return float(np.nanmin(operation.values)), float(np.nanmax(operation.values))
    if operation is np.power and a < 0 and c == d and c > 0 and c % 2 == 0:
        a, b = _magnitudes(a, b)
    elif not _keeps_direction(operation, ranges):
        return (-1.0, 1.0) if operation in (np.sin, np.cos) else UNBOUNDED
    with np.errstate(all="ignore"):
        ends = operation(*[np.array([a, a, b, b]), np.array([c, d, c, d])][: len(ranges)])
    return float(ends.min()), float(ends.max())


def _magnitudes(low: float, high: float) -> Range:
    return max(low, -high, 0.0), max(-low, high)


def _keeps_direction(operation: object, ranges: list[Range]) -> bool:
    """Whether the operation only rises or only falls with each operand, over these ranges."""
    (a, b), (c, d) = ranges[0], ranges[-1]
    if operation in (np.maximum, np.minimum, np.arctan):
        return True
    if operation is np.divide:
        return c > 0 or d < 0
    if operation is np.power:
        return a > 0 or (a == 0 and c > 0)
    if operation is np.sqrt or operation is np.abs:
        return a >= 0
    if operation is np.sin or operation is np.tan:
        return a > -_RIGHT_ANGLE and b < _RIGHT_ANGLE
    if operation is np.cos:
        return a >= 0 and b <= math.pi
    if operation is np.arcsin or operation is np.arccos:
        return a >= -1 and b <= 1
    return operation in (ops.round_to, ops.round_down) and c == d > 0


@_kept_on_nodes
def missing(value: Value) -> Value | None:
    """Where it has no value, as a truth that no bearing's place changes; None where that cannot be told."""
    if not isinstance(value, Node):
        return FALSE if isinstance(value, Variable) else apply(ops.negate, apply(ops.known, value))
    operation = value.operation
    gaps = [missing(operand) for operand in value.operands]
    if any(gap is None for gap in gaps):
        return None
    some = [gap for gap in gaps if isinstance(gap, Symbol) or gap]
    if operation in ALWAYS_MISSING_WITH_AN_OPERAND or isinstance(operation, BeyondSmallAngles):
        risky = operation in (np.divide, np.power, np.sqrt, np.arcsin, np.arccos)
        if risky and not _is_always_defined(value):
            return None
        return reduce(lambda one, other: apply(ops.either, one, other), some) if some else FALSE
    if operation is ops.choose and not is_placed(value.operands[0]):
        return apply(ops.given, apply(ops.choose, value.operands[0], *gaps[1:]), np.float64(1))
    return None if some or operation not in (ops.choose, ops.given, *TRUTHS) else FALSE


def _is_always_defined(node: Node) -> bool:
    ranges = [bounds(operand) for operand in node.operands]
    whole_power = node.operation is np.power and ranges[1][0] == ranges[1][1] and ranges[1][0] % 1 == 0
    return whole_power or _keeps_direction(node.operation, ranges)


@_kept_on_nodes
def base(value: Value) -> Value:
    """The innermost symbol with which, for any choice of parts, this one only rises or only falls."""
    if not isinstance(value, Node):
        return value
    operation = value.operation
    moving = [operand for operand in value.operands if is_placed(operand)]
    if operation is ops.choose and not is_placed(value.operands[0]):
        bases = {base(operand) for operand in moving}
        return bases.pop() if len(bases) == 1 else value
    if len(moving) != 1:
        return value
    linear = operation in (np.add, np.subtract, np.multiply, np.negative) or (
        operation is np.divide and moving[0] is value.operands[0]
    )
    logical = operation in (ops.less, ops.at_most, ops.negate, ops.both, ops.either)
    if linear or logical or _keeps_direction(operation, [bounds(operand) for operand in value.operands]):
        return base(moving[0])
    return value
