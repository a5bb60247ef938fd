"""Each limit at its worst: anywhere within the tolerances, and on the way between running positions.

The deviations are further NumPy axes, in front of the two that a sweep may use.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import combinations, product
from typing import Any

import numpy as np

from configurator.evaluation.deviations import Deviation, Errors
from configurator.evaluation.evaluator import Evaluation, Verdict
from configurator.evaluation.problem import Problem
from configurator.evaluation.tolerances import Box, box_of, ordinary_tolerances, stated_tolerances
from configurator.inputs.layout.tolerances import Tolerances
from configurator.language.operations import Value
from configurator.language.rulebook import Rule, Rulebook
from configurator.language.syntax import COMPARISONS, Call, Expression, names_in, walk

# The excitations are quadratic along a way: between eighths they rise by under 0.4 % of their swing.
_SHARES = np.arange(1, 8) / 8
_MOST_MIDPOINTS = 5  # dimensions; beyond, the box's edges and faces are too many
_PASSED_THROUGH = "least-angle"  # a way to fail that needs time
_NOTABLE = 0.05  # of all the errors' effect


@lru_cache(maxsize=16)
def _lattice(dimensions: int) -> Any:
    """The centre first, so that an error without effect is never blamed."""
    if dimensions <= _MOST_MIDPOINTS:
        return np.array(list(product((0.0, -1.0, 1.0), repeat=dimensions)))
    bits = np.arange(2**dimensions)[:, None] >> np.arange(dimensions) & 1
    return np.concatenate([np.zeros((1, dimensions)), 2.0 * bits - 1])


def _rank(verdict: Verdict) -> Value:
    """Lowest where it is worst: broken, then not checked, then passing with the least margin."""
    truth = verdict.truth
    margin = np.where(truth == verdict.holds, np.arctan(verdict.margin), np.nan)
    return np.where(truth == 1, 8.0, np.where(truth == 0, 0.0, 4.0)) + np.fmin(margin, 2.0)


@lru_cache(maxsize=1024)
def _asks_a_least_angle(rule: Rule, rulebook: Rulebook) -> bool:
    """A user's pack need not say what it guards, so its rule is also known by its form."""
    if rule.pack.shipped or rule.entry.guards:
        return _PASSED_THROUGH in rule.entry.guards

    def moving(side: Expression) -> list[str]:
        return [name for name in names_in(side) if rulebook.names[name].geometric]

    lesser_first = (
        node.operands if "<" in node.function else node.operands[::-1]
        for node in walk(rule.require)
        if isinstance(node, Call) and node.function in COMPARISONS[:4]
    )
    return any(not moving(least) and moving(angle) == ["joint.angle"] for least, angle in lesser_first)


class WorstCase:
    """Of one driveline, or of a sweep's many."""

    def __init__(self, evaluation: Evaluation, box: Box) -> None:
        self.evaluation, self.box = evaluation, box
        running = [index for index, ends in enumerate(evaluation.ends) if not ends.brief]
        self._ways = list(combinations(running, 2))
        self._verdicts: dict[Rule, list[Verdict]] = {}
        self._breaches: dict[tuple[Rule, bool], list[Verdict]] = {}
        self._singles: dict[tuple[int, int], Evaluation] = {}

    @classmethod
    def required(cls, evaluation: Evaluation) -> "WorstCase":
        """Within the tolerances that the request states, if any."""
        return evaluation.remembered("required case", lambda: cls._within(evaluation, stated_tolerances))

    @classmethod
    def ordinary(cls, evaluation: Evaluation) -> "WorstCase":
        return evaluation.remembered("ordinary case", lambda: cls._within(evaluation, ordinary_tolerances))

    @classmethod
    def _within(cls, evaluation: Evaluation, read: Callable[[Problem], Tolerances | None]) -> "WorstCase":
        problem = evaluation.problem
        return cls(evaluation.twin(), box_of(problem, read(problem), len(evaluation.picks.tubes)))

    def concerns(self, rule: Rule) -> bool:
        return bool(self.box or self._ways) and rule.signature.geometric and (rule.enforced or rule.as_advice)

    def _off_drawing(self, rule: Rule) -> list[Verdict]:
        """Each holds all deviations at once. A joint may pass through straight between two positions."""
        if not (self.concerns(rule) and self.evaluation.may_apply(rule)):
            return []
        if rule not in self._verdicts:
            if not _asks_a_least_angle(rule, self.evaluation.problem.rulebook):
                # Without errors, only the way between the drawn positions is new.
                spans = self.evaluation.problem.library.steps.rule(rule).spans_positions
                first = 0 if self.box or spans else len(self.evaluation.ends)
                self._verdicts[rule] = self._all.verdicts(rule, first)
            else:
                self._verdicts[rule] = self._in_positions.verdicts(rule) if self.box else []
        return self._verdicts[rule]

    def fails(self, rule: Rule) -> Value:
        """For each driveline of a sweep, whether a deviation breaks the rule."""
        found: Value = np.False_
        for verdict in self._off_drawing(rule):
            broken = verdict.truth == 0
            found = found | (broken.any(axis=tuple(range(broken.ndim - 2))) if broken.ndim > 2 else broken)
        return found

    def breaches(self, rule: Rule, *, strict: bool = False) -> list[Verdict]:
        """The worst at each place where a deviation breaks the rule or, if `strict`, leaves it unchecked."""
        if not (verdicts := self._off_drawing(rule)):
            return []

        def breaks(verdict: Verdict) -> bool:
            return bool(np.count_nonzero(verdict.truth != 1 if strict else verdict.truth == 0))

        if (rule, strict) not in self._breaches:
            self._breaches[rule, strict] = list(filter(breaks, map(self._worst, filter(breaks, verdicts))))
        return self._breaches[rule, strict]

    def verdicts(self, rule: Rule) -> list[Verdict]:
        """As `Evaluation.verdicts`, each at its worst. The way between positions is listed where it fails."""
        drawn = self.evaluation.verdicts(rule)
        if not self.concerns(rule):
            return drawn
        places = {(verdict.item, verdict.position): verdict for verdict in drawn}
        for verdict in self._off_drawing(rule):
            place = (verdict.item, verdict.position)
            stands = place in places and places[place].truth != 0
            if (self.box and verdict.position < len(self.evaluation.ends)) or (
                (stands or place not in places) and np.any(verdict.truth == 0)
            ):
                places[place] = self._worst(verdict)
        return [places[place] for place in sorted(places)]

    @cached_property
    def _weights(self) -> list[Value]:
        weights = np.zeros((len(self.evaluation.ends), len(self._ways), len(_SHARES)))
        for way, (start, end) in enumerate(self._ways):
            weights[start, way], weights[end, way] = 1 - _SHARES, _SHARES
        return [weight.reshape(-1, 1, 1) for weight in weights] if self._ways else []

    @cached_property
    def _errors(self) -> Errors:
        """The box's corners and midpoints; then, for each joint, where it comes nearest to straight."""
        if not self.box:
            return {}
        lattice = _lattice(len(self.box)) * list(self.box.values())
        errors = {dimension: lattice[:, k].reshape(-1, 1, 1, 1) for k, dimension in enumerate(self.box)}
        points = [lattice[:, None, None, :], *self._straightest(lattice, errors)]
        if len(points) == 1:
            return errors
        sweep = np.broadcast_shapes(*(point.shape[1:] for point in points))
        every = np.concatenate([np.broadcast_to(point, (len(point), *sweep)) for point in points])
        return {dimension: every[:, None, :, :, k] for k, dimension in enumerate(self.box)}

    def _straightest(self, lattice: Any, errors: Errors) -> Iterator[Any]:
        """A bend is all but linear in the errors, so it passes zero on the line between its extremes."""
        off = self.evaluation.deviated(Deviation(errors))
        with np.errstate(all="ignore"):
            for position in range(len(off.ends)):
                for bend in off.placed(position).bends:
                    if np.ndim(bend.side) < 4:
                        continue
                    sides = bend.side[:, 0]
                    low, high = sides.min(axis=0), sides.max(axis=0)
                    if np.any(crosses := (low < 0) & (high > 0)):
                        share = np.where(crosses, low / (low - high), 0.0)[..., None]
                        start, end = lattice[sides.argmin(axis=0)], lattice[sides.argmax(axis=0)]
                        yield (start + share * (end - start))[None]

    @cached_property
    def _all(self) -> Evaluation:
        return self.evaluation.deviated(Deviation(self._errors, self._weights))

    @cached_property
    def _in_positions(self) -> Evaluation:
        return self.evaluation.deviated(Deviation(self._errors)) if self._ways else self._all

    def _worst(self, verdict: Verdict) -> Verdict:
        with np.errstate(all="ignore"):
            rank = _rank(verdict)
        rank = rank.reshape((1,) * (4 - rank.ndim) + rank.shape)
        error, way, *_ = map(int, np.unravel_index(np.argmin(rank), rank.shape))
        on_the_way = rank.shape[1] > 1 or verdict.position == len(self.evaluation.ends)
        if (key := (error, way if on_the_way else -1)) not in self._singles:
            errors = {dimension: values[error].flat[0] for dimension, values in self._errors.items()}
            weights = [weight[way].flat[0] for weight in self._weights if on_the_way]
            self._singles[key] = self.evaluation.deviated(Deviation(errors, weights))
        single = self._singles[key]
        return replace(single.verdict(verdict.rule, verdict.item, verdict.position), off=single)


def errors_to_blame(evaluation: Evaluation, verdict: Verdict) -> Errors:
    """Those of a worst case's errors that count for much in it."""
    deviation = verdict.off.deviation if verdict.off else None
    errors = {
        dimension: error for dimension, error in (deviation.errors if deviation else {}).items() if error
    }
    if deviation is None or len(errors) < 2 or not verdict.rule.comparison:
        return errors
    # Row k has all errors but the k-th.
    without = {
        dimension: np.array([0.0 if other == dimension else error for other in errors]).reshape(-1, 1, 1, 1)
        for dimension, error in deviation.errors.items()
    }
    off = evaluation.deviated(replace(deviation, errors=without))
    effects = np.abs(
        np.ravel(off.verdict(verdict.rule, verdict.item, verdict.position).margin) - verdict.margin
    )
    notable = np.broadcast_to(~(effects < _NOTABLE * effects.sum()), len(errors))
    return {
        dimension: error for (dimension, error), counts in zip(errors.items(), notable, strict=True) if counts
    }
