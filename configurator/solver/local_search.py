"""Improves a design by trying many neighbours at once in exact arithmetic. Seeded, so it is repeatable.

CP-SAT bounds the objective and picks the parts; this finds angles that pass for those parts far sooner,
and ranks the designs that tie.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.language.operations import Value
from configurator.solver.pruning import Domains
from configurator.solver.space import Point, Requirement
from configurator.solver.symbols import Indices, Sampler, mesh

_POPULATION = 768
_PARENTS = 24
_SWEEP = 60_000  # so few designs are all tried


@dataclass(frozen=True)
class Improved:
    point: Point
    valid: bool
    swept: bool  # nothing better exists on the free axes


@dataclass(frozen=True)
class LocalSearch:
    domains: Domains
    dimensions: int
    requirements: Sequence[Requirement]
    scores: Sequence[Value]  # minimised in this order, among the designs that pass
    free: Sequence[int]
    seed: int = 0

    def run(self, starts: Sequence[Point], rounds: int, good_enough: float | None = None) -> Improved:
        """Stops early at a valid design whose first score is `good_enough`."""
        found = self._run(starts, rounds, good_enough, small_angles=True)
        exact = Sampler(dict(enumerate(found.point)))
        rough = Sampler(exact.indices, small_angles=True)
        agrees = all(one.holds(exact) for one in self.requirements) and all(
            exact(one) == rough(one) for one in self.scores
        )
        return (
            found if agrees or not found.valid else self._run(starts, rounds, good_enough, small_angles=False)
        )

    def _run(
        self, starts: Sequence[Point], rounds: int, good_enough: float | None, *, small_angles: bool
    ) -> Improved:
        left = self.domains.left
        free = [axis for axis in self.free if len(left[axis]) > 1]
        count = self.domains.count(free)
        if count <= (_SWEEP if good_enough is None else 8 * _POPULATION):
            indices = dict(enumerate(starts[0])) | mesh({axis: left[axis] for axis in free})
            shape = [len(left[axis]) for axis in free]
            keys = [np.broadcast_to(key, shape).ravel() for key in self._keys(indices, small_angles)]
            best = np.flatnonzero(keys[0] == keys[0].min())
            for key in keys[1:]:
                best = best[key[best] == key[best].min()]
            places = np.unravel_index(best[0], shape) if free else ()
            chosen = {axis: int(left[axis][place]) for axis, place in zip(free, places, strict=True)}
            return Improved(
                tuple(chosen.get(axis, index) for axis, index in enumerate(starts[0])),
                bool(keys[0][best[0]] == 0),
                True,
            )
        random = np.random.default_rng(self.seed)
        parents = np.array([[np.searchsorted(left[axis], start[axis]) for axis in free] for start in starts])
        for generation in range(rounds):
            population = self._offspring(parents, free, random, scatter=generation < 2)
            indices = dict(enumerate(starts[0])) | {
                axis: left[axis][population[:, k]] for k, axis in enumerate(free)
            }
            keys = [np.broadcast_to(key, len(population)) for key in self._keys(indices, small_angles)]
            order = np.lexsort([*population.T[::-1], *keys[::-1]])
            ranked = population[order[: 4 * _PARENTS]]
            parents = ranked[np.r_[True, (ranked[1:] != ranked[:-1]).any(axis=1)]][:_PARENTS]
            valid = bool(keys[0][order[0]] == 0)
            if valid and good_enough is not None and (len(keys) == 1 or keys[1][order[0]] <= good_enough):
                break
        chosen = {axis: int(left[axis][place]) for axis, place in zip(free, parents[0], strict=True)}
        return Improved(tuple(chosen.get(axis, index) for axis, index in enumerate(starts[0])), valid, False)

    def _keys(self, indices: Indices, small_angles: bool) -> list[Any]:
        sampler = Sampler(indices, small_angles=small_angles)
        by_shape: dict[tuple[int, ...], Any] = {}
        for requirement in self.requirements:
            holds = requirement.holds(sampler)
            if not np.all(holds):
                # Saturating keeps one far miss from hiding the progress on the others.
                excess = np.fmin(np.abs(sampler(requirement.shortfall)), 1e3)
                penalty = np.where(holds, 0.0, 0.01 + np.log1p(excess))
                by_shape[penalty.shape] = by_shape.get(penalty.shape, 0.0) + penalty
        scores = [np.round(np.fmin(sampler(score), np.inf), 9) for score in self.scores]
        return [sum(by_shape.values(), np.float64(0)), *scores]

    def _offspring(
        self, parents: Any, free: Sequence[int], random: np.random.Generator, *, scatter: bool
    ) -> Any:
        sizes = np.array([len(self.domains.left[axis]) for axis in free])
        placed = np.array(free) >= self.dimensions
        shape = (_POPULATION, len(free))
        first, second, third = (parents[random.integers(len(parents), size=_POPULATION)] for _ in range(3))
        # Steps of every size, from one place to half the grid's width, and along the parents' spread.
        reach = (sizes / 2) ** random.random((_POPULATION, 1))
        steps = random.normal(size=shape) * reach * (random.random(shape) < 0.6)
        steps += (second - third) * random.random((_POPULATION, 1)) * (random.random((_POPULATION, 1)) < 0.5)
        anywhere = random.integers(sizes, size=shape)
        changes = random.random(shape) < (0.5 if scatter else 0.12)
        children = np.where(
            placed, np.clip(np.rint(first + steps), 0, sizes - 1), np.where(changes, anywhere, first)
        )
        return np.concatenate([parents, children.astype(int)])
