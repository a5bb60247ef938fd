"""Interval arithmetic on many boxes at once. An end that is NaN is not known, and rules nothing out."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.language import operations as ops

_ROUNDING = 1e-9


@dataclass(slots=True, unsafe_hash=True)
class Interval:
    low: Any
    high: Any

    def __add__(self, other: "Interval") -> "Interval":
        return Interval(self.low + other.low, self.high + other.high)

    def __neg__(self) -> "Interval":
        return Interval(-self.high, -self.low)

    def __sub__(self, other: "Interval") -> "Interval":
        return Interval(self.low - other.high, self.high - other.low)

    def __mul__(self, other: "Interval") -> "Interval":
        if self.low is self.high or other.low is other.high:
            point, wide = (self, other) if self.low is self.high else (other, self)
            return _between(point.low * wide.low, point.low * wide.high)
        return _between(self.low * other.low, self.low * other.high).hull(
            _between(self.high * other.low, self.high * other.high)
        )

    def __truediv__(self, other: "Interval") -> "Interval":
        one = np.where(other.low * other.high > 0, 1.0, np.nan)
        return self * Interval(one / other.high, one / other.low)

    def __abs__(self) -> "Interval":
        return Interval(np.maximum(np.maximum(self.low, -self.high), 0), np.maximum(-self.low, self.high))

    def hull(self, other: "Interval") -> "Interval":
        return Interval(np.minimum(self.low, other.low), np.maximum(self.high, other.high))

    def through(self, rising: Callable[[Any], Any]) -> "Interval":
        return Interval(rising(self.low), rising(self.high))

    def hypot(self, other: "Interval") -> "Interval":
        return (abs(self).through(np.square) + abs(other).through(np.square)).through(np.sqrt)

    def cos(self) -> "Interval":
        """For angles within half a turn of zero."""
        size = abs(self)
        return Interval(np.cos(size.high), np.cos(size.low))

    def may_meet(self, other: "Interval") -> Any:
        apart = np.maximum(self.low - other.high, other.low - self.high)
        return ~(apart > _ROUNDING * (1e-3 + np.minimum(np.abs(self.low), np.abs(self.high))))


def exactly(value: Any) -> Interval:
    return Interval(value, value)


def _between(left: Any, right: Any) -> Interval:
    return Interval(np.minimum(left, right), np.maximum(left, right))


OPERATIONS: dict[Any, Callable[..., Interval]] = {
    np.add: Interval.__add__,
    np.subtract: Interval.__sub__,
    np.negative: Interval.__neg__,
    np.multiply: lambda left, right: abs(left).through(np.square) if left is right else left * right,
    np.divide: Interval.__truediv__,
    np.abs: Interval.__abs__,
    np.hypot: Interval.hypot,
    np.arctan: lambda operand: operand.through(np.arctan),
    np.sqrt: lambda operand: operand.through(np.sqrt),
    np.maximum: lambda left, right: Interval(
        np.maximum(left.low, right.low), np.maximum(left.high, right.high)
    ),
    np.minimum: lambda left, right: Interval(
        np.minimum(left.low, right.low), np.minimum(left.high, right.high)
    ),
    ops.choose: lambda _, left, right: left.hull(right),
}
