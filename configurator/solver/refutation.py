"""Shows that no places for the bearings pass: halves boxes of them until each is ruled out.

CP-SAT refutes a few thousand regions a second, which is too few for several bearings. This never picks
a design: where it cannot rule everything out, CP-SAT decides.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from configurator.solver.analysis import bounds
from configurator.solver.boxes import Boxes
from configurator.solver.formulas import Formula
from configurator.solver.intervals import Enclosure, Interval, PartRanges
from configurator.solver.model import Budget
from configurator.solver.pruning import Domains
from configurator.solver.space import Requirement, Space

_BATCH = 8192
_FINEST = math.radians(0.004)
_MOST_STARTS = 50_000  # combinations of phasing and shim
_EFFORT_OF_A_BOX = 1e-6


def is_ruled_out(space: Space, domains: Domains, requirements: Sequence[Requirement], budget: Budget) -> bool:
    axes = [*map(space.phase_axis, range(space.pieces)), space.dimensions - 1]
    if domains.count(axes) > _MOST_STARTS:
        return False
    boxes, parts = Boxes(space), PartRanges(domains, axes)
    picked = np.indices([len(domains.left[axis]) for axis in axes]).reshape(len(axes), -1)
    low, high = np.array([bounds(side) for side in boxes.sides]).T[:, :, None].repeat(picked.shape[1], axis=2)
    # Depth first: where there is a design, a box of the finest size is soon left standing.
    waiting = [(picked, low, high)]
    formulas = [one.formula for one in {one.truth: one for one in requirements if one.placed}.values()]
    while waiting and not budget.spent:
        batch = waiting.pop()
        budget.effort -= _EFFORT_OF_A_BOX * max(batch[0].shape[1], _BATCH / 8)
        with np.errstate(all="ignore"):
            picked, low, high = _standing(boxes, parts, formulas, batch)
        if not (count := picked.shape[1]):
            continue
        widths = (high - low)[:, 0] * boxes.weights
        if widths.max() < _FINEST:
            return False
        while picked.shape[1] < max(2 * count, _BATCH // 8):
            side = int(widths.argmax())
            widths[side] /= 2
            middle = (low[side] + high[side]) / 2
            picked, low, high = (rows.repeat(2, axis=1) for rows in (picked, low, high))
            high[side, ::2] = low[side, 1::2] = middle
        for start in range(0, picked.shape[1], _BATCH):
            part = slice(start, start + _BATCH)
            waiting.append((picked[:, part], low[:, part], high[:, part]))
    return not waiting


def _standing(
    boxes: Boxes, parts: PartRanges, formulas: list[Formula], batch: Sequence[Any]
) -> Sequence[Any]:
    """The boxes that are not ruled out. The formulas that rule out most move to the front."""
    enclosure, standing = None, np.ones(batch[0].shape[1], bool)
    shares = {}
    for formula in formulas:
        if enclosure is None:
            picked, low, high = batch
            given, standing = boxes.ranges(list(map(Interval, low, high)))
            enclosure = Enclosure(parts, picked, given)
        before = standing.sum()
        standing &= enclosure.may_hold(formula)
        shares[formula] = standing.sum() / max(before, 1)
        if not standing.any():
            break
        if standing.mean() < 0.5 and len(standing) > _BATCH / 8:
            batch, enclosure = [rows[:, standing] for rows in batch], None
    formulas.sort(key=lambda formula: shares.get(formula, 1.0))
    return batch if enclosure is None else [rows[:, standing] for rows in batch]
