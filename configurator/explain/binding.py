"""The rules that keep an optimum from being better, and what each costs."""

from dataclasses import dataclass

from configurator.assessment.assess import alternative
from configurator.assessment.checks import tightest_breach
from configurator.assessment.phrases import difference, lower_first
from configurator.evaluation.evaluator import Evaluation
from configurator.explain.lifting import EFFORT, Lifting
from configurator.explain.sets import Rules, Undecided, minimal_corrections
from configurator.inputs.display import listing
from configurator.results.reasons import Binding
from configurator.solver.solver import Found, Query, Solver


@dataclass(frozen=True)
class _Gain:
    lifted: Rules
    winner: Found
    saving: float


def binding_rules(solver: Solver, best: Found) -> tuple[tuple[Binding, ...], bool]:
    """Each rule of a minimal set that forbids anything better, and whether the list is complete."""
    objective = solver.problem.request.objective
    value = best.value(objective)
    better = solver.objective(best.space, objective).just_below(value) - 1e-8 * abs(value)
    lifting = Lifting(solver, Query(at_most={objective: better}))
    gains, complete = [], True
    try:
        for lifted in minimal_corrections(lifting, lifting.limits):
            outcome = solver.least(objective, Query(lifted, {objective: better}, effort=EFFORT))
            winner = outcome.found or lifting.witness(lifted)
            assert winner is not None
            complete = complete and outcome.decided
            gains.append(_Gain(lifted, winner, value - winner.value(objective)))
    except Undecided:
        complete = False
    gains.sort(key=lambda gain: (len(gain.lifted), -gain.saving))
    # Each rule is told by the smallest set that it is in.
    told = {
        rule: next(gain for gain in gains if rule in gain.lifted)
        for gain in gains
        for rule in sorted(gain.lifted)
    }
    return tuple(_binding(solver, rule, gain) for rule, gain in told.items()), complete


def _binding(solver: Solver, rule: str, gain: _Gain) -> Binding:
    problem = solver.problem
    request = problem.request
    winner = alternative(problem, gain.winner.selection)
    others = sorted(gain.lifted - {rule})
    amount = difference(gain.saving, request.objective, problem.currency, request.shown_in)
    breach = tightest_breach(Evaluation(problem, gain.winner.selection.picks()), rule)
    also = f" It breaks {listing(others)} too, so lifting this rule alone gains nothing." if others else ""
    saving = float(f"{gain.saving:.9g}")
    return Binding(
        rule=rule,
        saving=0.0 if others else saving,
        message=f"{winner.summary} would save {amount}, but {lower_first(breach.message)}{also}",
        together_with=tuple(others),
        joint_saving=saving,
        winner=winner,
    )
