"""Every design with a given number of pieces, with the rules' truths over all of them at once."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, reduce
from typing import Any, TypeVar

import numpy as np

from configurator.catalog.parts import Series, Tube
from configurator.evaluation.evaluator import Evaluation, Verdict
from configurator.evaluation.grid import Grid, grid_for
from configurator.evaluation.picks import Fitted, Parts, Picks, Rows, Selection, rows_of
from configurator.evaluation.places import AXES
from configurator.evaluation.problem import Problem
from configurator.inputs.joints import CARDAN
from configurator.language import operations as ops
from configurator.language.operations import Value, apply, quietly
from configurator.language.rulebook import Rule
from configurator.solver.symbolic.formulas import Formula, accepts, formula_for, passes_anywhere
from configurator.solver.symbolic.listed import listed
from configurator.solver.symbolic.monotonic import base
from configurator.solver.symbolic.symbols import Sampler, Symbol, Table, Variable, is_placed, table

Point = tuple[int, ...]  # one design: an index on each axis
SERIES = 0
_MM = 1e-3
T = TypeVar("T")


@dataclass(eq=False)
class Requirement:
    """Something that a design must satisfy: a rule at one place, a pin, or a bound on an objective."""

    truth: Value
    dimensions: int
    rule: str | None = None
    unknown_passes: bool = False
    excess: Callable[[], Value] = lambda: np.float64(1)  # how badly it is broken; guides the local search

    def __post_init__(self) -> None:
        truth = self.truth
        self.axes: Mapping[int, int] = truth.axes if isinstance(truth, Symbol) else {}
        self.placed = isinstance(truth, Symbol) and truth.placed
        self.narrowings: dict[Any, Any] = {}  # what it has left of the alternatives that it was put to

    @cached_property
    def formula(self) -> Formula:
        with np.errstate(all="ignore"):
            return formula_for(self.truth, 1, self.unknown_passes, self.dimensions)

    @cached_property
    def on_parts(self) -> "Requirement":
        """What it asks of the parts, wherever the bearings go."""
        with np.errstate(all="ignore"):
            return Requirement(
                passes_anywhere(self.truth, self.unknown_passes, self.dimensions), self.dimensions
            )

    @cached_property
    def shortfall(self) -> Value:
        with np.errstate(all="ignore"):
            return self.excess()

    @cached_property
    def miss(self) -> Value:
        """Zero where it holds, and otherwise its shortfall."""
        with np.errstate(all="ignore"):
            size = apply(ops.given, np.abs(self.shortfall), np.float64(1)) + 1e-6
            passes = apply(ops.given, self.truth, np.float64(self.unknown_passes))
            return apply(ops.choose, passes, np.float64(0), size)

    def holds(self, sampler: Sampler) -> Any:
        return accepts(sampler(self.truth), 1, self.unknown_passes)


def broken_at(sampler: Sampler, requirements: Iterable[Requirement]) -> list[Requirement]:
    """Those that one design breaks."""
    with np.errstate(all="ignore"):
        return [
            requirement
            for requirement in requirements
            if not accepts(sampler.at(requirement.truth), 1, requirement.unknown_passes)
        ]


@dataclass(frozen=True)
class _Alternatives:
    rows: Parts
    shape: Sequence[int]

    def field(self, name: str, kind: str) -> Value:
        return table(self.rows.field(name, kind).reshape(self.shape))

    def each(self, read: Callable[[Any], float]) -> Value:
        return table(self.rows.each(read).reshape(self.shape))


class _Tubes:
    """Each series' tubes. Most series have one, so they are read once for each distinct tube."""

    def __init__(self, series: Sequence[Series], tubes: Sequence[Sequence[Tube]], slots: int) -> None:
        rows = zip(series, tubes, strict=True)
        self._fitted = Rows(
            tuple(Fitted(row, _in_slot(own, slot)) for row, own in rows for slot in range(slots))
        )
        order: dict[Tube, int] = {}
        self._places = np.array([order.setdefault(fitted.tube, len(order)) for fitted in self._fitted.parts])
        self._distinct = Rows(tuple(order))

    def field(self, name: str, kind: str) -> Value:
        return self._distinct.field(name, kind)[self._places]

    def each(self, read: Callable[[Any], float]) -> Value:
        return self._fitted.each(read)


_tubes_of = lru_cache(maxsize=32)(_Tubes)  # most requests of one application are offered the same


def _in_slot(parts: Sequence[T], slot: int) -> T:
    """An axis is as long as the longest list that it serves."""
    return parts[slot if slot < len(parts) else 0]


@dataclass(eq=False)
class Space:
    """Axes, in the order that breaks ties: series, tubes, phases, bearing types, joints, shim, places."""

    problem: Problem
    grid: Grid
    _requirements: dict[Rule, list[Requirement]] = field(default_factory=dict)
    _restricted: tuple[object, Requirement] | None = None

    def __post_init__(self) -> None:
        grid = self.grid
        self.pieces = len(grid.phases)
        self.tubes = [
            tuple(grid.tubes(series, shaft) for series in grid.series) for shaft in range(self.pieces)
        ]
        tubes, types = [max(map(len, each)) for each in self.tubes], [*map(len, grid.bearings)]
        if grid.alike:
            tubes, types = [max(tubes)], [max(types)]
        self._tube_axes = len(tubes)
        self.sizes = [len(grid.series), *tubes, *map(len, grid.phases), *types]
        # Only a joint whose kind is open has an axis.
        self.joint_axes: dict[int, int] = {}
        for joint, kinds in enumerate(grid.joints):
            if len(kinds) > 1:
                self.joint_axes[joint] = len(self.sizes)
                self.sizes.append(len(kinds))
        self.sizes.append(len(grid.shims))
        self.dimensions = len(self.sizes)
        self.sizes += [len(values) for place in grid.places for values in place]
        self.sizes += [len(grid.shapes)] * bool(grid.shapes)
        self.alternatives = [np.arange(size) for size in self.sizes]
        self.evaluation = Evaluation(self.problem, self._picks())

    def tube_axis(self, shaft: int) -> int:
        return 1 + shaft * (not self.grid.alike)

    def phase_axis(self, shaft: int) -> int:
        return 1 + self._tube_axes + shaft

    def type_axis(self, bearing: int) -> int:
        return 1 + self._tube_axes + self.pieces + bearing * (not self.grid.alike)

    def place_axis(self, bearing: int, coordinate: int) -> int:
        """Long shafting has one axis for all places: its shape."""
        return self.dimensions + (0 if self.grid.shapes else len(AXES) * bearing + coordinate)

    def _places(self, bearing: int, coordinate: int) -> Sequence[float]:
        grid = self.grid
        return [shape[bearing][coordinate] for shape in grid.shapes] or grid.places[bearing][coordinate]

    def _shape(self, *axes: int) -> list[int]:
        return [size if axis in axes else 1 for axis, size in enumerate(self.sizes[: self.dimensions])]

    def _angles(self, axis: int, degrees: Sequence[float]) -> Value:
        return table(np.radians(degrees).reshape(self._shape(axis)))

    def _coordinate(self, bearing: int, coordinate: int) -> Value:
        axis, values = self.place_axis(bearing, coordinate), np.array(self._places(bearing, coordinate)) * _MM
        return listed(axis, values) if self.grid.shapes or len(values) == 1 else Variable(axis, values)

    def _tubes(self, shaft: int) -> _Alternatives:
        axis = self.tube_axis(shaft)
        tubes = _tubes_of(self.grid.series, self.tubes[shaft], self.sizes[axis])
        return _Alternatives(tubes, self._shape(SERIES, axis))

    def _joints(self) -> list[Value]:
        if all(kinds == (CARDAN,) for kinds in self.grid.joints):
            return []
        return [
            table(np.array(kinds, object).reshape(self._shape(self.joint_axes.get(joint, -1))))
            for joint, kinds in enumerate(self.grid.joints)
        ]

    def _bearing_types(self, bearing: int) -> _Alternatives:
        axis = self.type_axis(bearing)
        types = tuple(_in_slot(self.grid.bearings[bearing], slot) for slot in range(self.sizes[axis]))
        return _Alternatives(rows_of(types), self._shape(axis))

    def _picks(self) -> Picks:
        grid, shafts, bearings = self.grid, range(self.pieces), range(self.pieces - 1)
        return Picks(
            _Alternatives(rows_of(grid.series), self._shape(SERIES)),
            [self._tubes(shaft) for shaft in shafts],
            [self._angles(self.phase_axis(shaft), grid.phases[shaft]) for shaft in shafts],
            [self._bearing_types(bearing) for bearing in bearings],
            [
                (self._coordinate(bearing, 0), self._coordinate(bearing, 1), self._coordinate(bearing, 2))
                for bearing in bearings
            ],
            self._angles(self.dimensions - 1, grid.shims),
            self._joints(),
        )

    @cached_property
    def structure(self) -> list[Requirement]:
        """A series has only as many tubes as it lists."""
        found = []
        for shaft, tubes in enumerate(self.tubes):
            if self.grid.pinned_tubes[shaft]:
                continue
            axis = self.tube_axis(shaft)
            exists = (
                np.arange(self.sizes[axis]) < np.array([len(listed_tubes) for listed_tubes in tubes])[:, None]
            )
            found.append(self.require(table(exists.astype(float).reshape(self._shape(SERIES, axis)))))
        return found

    def require(self, truth: Value) -> Requirement:
        return Requirement(truth, self.dimensions)

    @quietly
    def restricted(self, only: Callable[["Space"], Value]) -> Requirement:
        """An explanation asks many questions in a row under one restriction."""
        if self._restricted is None or self._restricted[0] is not only:
            self._restricted = only, self.require(only(self))
        return self._restricted[1]

    def at_most(self, value: Value, limit: float) -> Requirement:
        with np.errstate(all="ignore"):
            truth = apply(ops.at_most, value, np.float64(limit))
        return Requirement(truth, self.dimensions, excess=lambda: (value - limit) / max(abs(limit), 1e-9))

    def requirements(self, rule: Rule) -> list[Requirement]:
        if rule not in self._requirements:
            found = map(self.requirement, self.evaluation.verdicts(rule))
            self._requirements[rule] = [
                held for held in found if isinstance(held.truth, Symbol) or not held.holds(Sampler({}))
            ]
        return self._requirements[rule]

    @quietly
    def requirement(self, verdict: Verdict) -> Requirement:
        lenient = verdict.rule.entry.gate or not self.problem.request.solver.strict
        return Requirement(verdict.truth, self.dimensions, verdict.rule.id, lenient, lambda: -verdict.margin)

    def quantity(self, name: str) -> Value:
        return self.evaluation.named(name)

    def lengths(self) -> Iterator[tuple[list[Value], Value]]:
        """For each position, the shafts' lengths and the straight distance that they must span."""
        for position in range(len(self.evaluation.ends)):
            shafts = self.evaluation.placed(position).shafts
            yield [shaft.length for shaft in shafts], reduce(np.hypot, shafts[-1].rear)

    @cached_property
    def length_bases(self) -> set[Symbol]:
        """What the shafts' lengths rise and fall with."""
        return {base(length) for lengths, _ in self.lengths() for length in lengths if is_placed(length)}

    def selection(self, point: Point) -> Selection:
        grid, shafts, bearings = self.grid, range(self.pieces), range(self.pieces - 1)

        def coordinate(bearing: int, index: int) -> float:
            return self._places(bearing, index)[point[self.place_axis(bearing, index)]]

        def tube(shaft: int) -> Tube:
            return _in_slot(self.tubes[shaft][point[SERIES]], point[self.tube_axis(shaft)])

        return Selection(
            grid.series[point[SERIES]],
            tuple(map(tube, shafts)),
            tuple(grid.phases[shaft][point[self.phase_axis(shaft)]] for shaft in shafts),
            tuple(_in_slot(grid.bearings[bearing], point[self.type_axis(bearing)]) for bearing in bearings),
            tuple(
                (coordinate(bearing, 0), coordinate(bearing, 1), coordinate(bearing, 2))
                for bearing in bearings
            ),
            grid.shims[point[self.dimensions - 1]],
            tuple(
                kinds[point[self.joint_axes[joint]] if joint in self.joint_axes else 0]
                for joint, kinds in enumerate(grid.joints)
            ),
        )


def space_for(problem: Problem, pieces: int, gates: Sequence[Rule]) -> Space | None:
    """Several pieces make a large model, so the series that a gate shuts out are dropped first."""
    space = Space(problem, grid_for(problem, pieces))
    if pieces == 1:
        return space
    offered = np.ones(space.sizes[SERIES], bool)
    for rule in gates:
        for requirement in space.requirements(rule) if rule.signature.scope is None else ():
            if isinstance(requirement.truth, Table) and set(requirement.truth.axes) == {SERIES}:
                offered &= requirement.truth.values.ravel() != 0
            elif not isinstance(requirement.truth, Symbol):
                return None
    kept: tuple[Series, ...] = tuple(
        series for series, keep in zip(space.grid.series, offered, strict=True) if keep
    )
    return space if offered.all() else Space(problem, replace(space.grid, series=kept)) if kept else None
