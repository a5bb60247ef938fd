"""The best design of a problem: the least of its objective, and then the preferred one."""

import math
from collections.abc import Sequence
from dataclasses import replace

from configurator.solver.minimiser import Minimiser, part_way
from configurator.solver.queries import Found, Outcome, Query
from configurator.solver.ties import TieBreak

__all__ = ["TIES", "Found", "Outcome", "Query", "Solver", "part_way"]

TIES = ("roughness", "cushion_stiffness")  # the last of the shipped preferences
_ANY_VALID = Query()


class Solver(Minimiser):
    def best(
        self, objectives: Sequence[str], query: Query = _ANY_VALID, ties_by: float = math.inf
    ) -> Outcome:
        """The least of the first objective. The others break its ties, where the preferences place them.

        `ties_by` is an earlier deadline for the ties alone.
        """
        objective, *others = objectives
        first = self.least(objective, query)
        if first.found is None:
            return first
        preferred = [preference.least for preference in self.problem.rulebook.preferences if preference.least]
        quantities = dict.fromkeys(
            [objective, *(name for name in others if name not in preferred), *preferred]
        )
        ties = TieBreak(self, objective, first, query)
        with self.until(ties_by):
            ties.settle(list(quantities)[1:])
        return replace(first, found=ties.found, proven=tuple(ties.proven))
