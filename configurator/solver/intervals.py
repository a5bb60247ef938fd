"""Interval arithmetic on many boxes at once. An end that is NaN is not known, and rules nothing out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.evaluation.placement import BeyondSmallAngles
from configurator.language import operations as ops
from configurator.language.operations import Value
from configurator.solver.analysis import bounds
from configurator.solver.formulas import AllOf, Allowed, AnyOf, Formula, Within
from configurator.solver.pruning import Domains
from configurator.solver.symbols import Node, Sampler, Symbol

_ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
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


def _between(one: Any, other: Any) -> Interval:
    return Interval(np.minimum(one, other), np.maximum(one, other))


_OPERATIONS: dict[Any, Callable[..., Interval]] = {
    np.add: Interval.__add__,
    np.subtract: Interval.__sub__,
    np.negative: Interval.__neg__,
    np.multiply: lambda one, other: abs(one).through(np.square) if one is other else one * other,
    np.divide: Interval.__truediv__,
    np.abs: Interval.__abs__,
    np.hypot: Interval.hypot,
    np.arctan: lambda one: one.through(np.arctan),
    np.sqrt: lambda one: one.through(np.sqrt),
    np.maximum: lambda one, other: Interval(np.maximum(one.low, other.low), np.maximum(one.high, other.high)),
    np.minimum: lambda one, other: Interval(np.minimum(one.low, other.low), np.minimum(one.high, other.high)),
    ops.choose: lambda _, one, other: one.hull(other),
}


class PartRanges:
    """What the parts decide, where each box has its own choice on `axes` and any on the others."""

    def __init__(self, domains: Domains, axes: Sequence[int]) -> None:
        self._domains, self._axes = domains, axes
        self._tables: dict[Symbol, tuple[list[int], Interval] | None] = {}

    def indices(self, picked: Any) -> dict[int, Any]:
        return {axis: self._domains.left[axis][row] for axis, row in zip(self._axes, picked, strict=True)}

    def of(self, value: Symbol, picked: Any) -> Interval | None:
        if value not in self._tables:
            self._tables[value] = self._table(value)
        if (found := self._tables[value]) is None:
            return None
        rows, table = found
        at = tuple(picked[row] for row in rows)
        return exactly(table.low[at]) if table.low is table.high else Interval(table.low[at], table.high[at])

    def _table(self, value: Symbol) -> tuple[list[int], Interval] | None:
        found = self._domains.tabulate(value)
        if found is None or found[1].dtype.kind != "f":
            return None
        axes, values = found
        others = tuple(place for place, axis in enumerate(axes) if axis not in self._axes)
        rows = [self._axes.index(axis) for axis in axes if axis in self._axes]
        return rows, Interval(values.min(others), values.max(others)) if others else exactly(values)


class Enclosure:
    """Encloses symbols' values in each box, from the ranges given for some of them.

    The exact kinematics have no interval form. They count only where each box is one of `places`.
    """

    def __init__(
        self, parts: PartRanges, picked: Any, given: dict[Symbol, Interval], places: Sampler | None = None
    ) -> None:
        self._parts, self._picked, self._known, self._places = parts, picked, given, places

    def __call__(self, value: Value) -> Interval:
        if not isinstance(value, Symbol):
            return exactly(value if isinstance(value, int | float) else np.nan)
        if value not in self._known:
            self._known[value] = self._enclose(value)
        return self._known[value]

    def _enclose(self, value: Symbol) -> Interval:
        if not value.placed and (found := self._parts.of(value, self._picked)):
            return found
        if isinstance(value, Node) and isinstance(value.operation, BeyondSmallAngles):
            if self._places and value.axes.keys() <= self._places.indices.keys():
                return exactly(self._places(value))
            return Interval(self(value.operands[0]).low, np.inf)
        if isinstance(value, Node) and value.operation in _OPERATIONS:
            return _OPERATIONS[value.operation](*map(self, value.operands))
        return Interval(*bounds(value))

    def may_hold(self, formula: Formula) -> Any:
        match formula:
            case AllOf(parts):
                return np.all(np.broadcast_arrays(True, *map(self.may_hold, parts)), axis=0)
            case AnyOf(parts):
                return np.any(np.broadcast_arrays(False, *map(self.may_hold, parts)), axis=0)
            case Allowed(truth):
                return ~np.less(self(truth).high, 1)
            case Within(value, low, high):
                return self(value).may_meet(Interval(self(low).low, self(high).high))
