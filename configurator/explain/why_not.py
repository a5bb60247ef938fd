"""`why-not`: why a choice is rejected, or how much dearer it is."""

from collections.abc import Mapping
from typing import Any

from configurator.assessment.assess import alternative, unchecked_in_words
from configurator.assessment.phrases import difference, pieces_in_words, totals
from configurator.errors import Fault, InputError
from configurator.evaluation.grid import piece_counts, series_on_offer
from configurator.evaluation.problem import Problem
from configurator.explain.asking import read_choices, with_choices, without_choices
from configurator.explain.infeasible import PARTIAL, infeasible
from configurator.explain.pins import shown_choice
from configurator.explain.solving import SUPERLATIVES, checked, undecided
from configurator.inputs.design import Choices
from configurator.inputs.display import listing
from configurator.results.answers import Result
from configurator.results.reasons import Alternative
from configurator.solver.solver import Found, Outcome, Solver

_PHRASES = {
    "family": "the family {}",
    "series": "{}",
    "variant": "{}",
    "tubes": "the tube {}",
    "phasing": "phasing {}",
    "bearings": "the centre bearing {}",
    "shim": "the shim {}",
}


def why_not(problem: Problem, choices: Mapping[str, Any], deadline: float | None = None) -> Result:
    """Without `choices`, the request's own `design` is the candidate."""
    asked = read_choices(problem, choices) if choices else problem.pins
    if all(value is None for _, value in asked):
        raise InputError(Fault("say what to ask about, as in series=1350 or pieces=1.", "choices"))
    candidate = with_choices(problem, asked) if choices else problem
    series_on_offer(candidate)
    piece_counts(candidate)
    solver = Solver(candidate, deadline)
    outcome = solver.best(problem.objectives)
    chosen = Solver(without_choices(problem, asked), solver.deadline).best(problem.objectives)
    best = alternative(problem, chosen.found.selection) if chosen.found else None
    subject = _subject(candidate, asked)
    if outcome.found:
        result = _compared(solver, outcome, chosen, best, subject)
    elif outcome.decided:
        fields = [f"design.{name}" for name, value in asked if value is not None]
        result = infeasible(solver, f"{subject} is rejected", fields)
        instead = (
            f" Without it, the {SUPERLATIVES[problem.request.objective]} is {best.summary}." if best else ""
        )
        result = result.model_copy(
            update={"status": "rejected", "message": result.message + instead * chosen.decided}
        )
    else:
        result = undecided(candidate)
    return result.model_copy(update={"question": "why-not", "best": best})


def _subject(candidate: Problem, asked: Choices) -> str:
    values = dict(asked) | ({"series": series_on_offer(candidate)[0].name} if asked.series else {})
    system = candidate.request.shown_in
    words = [
        phrase.format(shown_choice(name, values[name], system))
        for name, phrase in _PHRASES.items()
        if values[name] not in (None, ())
    ]
    if asked.pieces or not words:
        words.append(f"a driveline in {pieces_in_words(asked.pieces or 1)}")
    text = words[0] + (
        f" with {listing(words[1:])}".replace("with a driveline in", "in") if words[1:] else ""
    )
    return text if asked.series and not asked.family else text[0].upper() + text[1:]


def _compared(
    solver: Solver, outcome: Outcome, chosen: Outcome, best: Alternative | None, subject: str
) -> Result:
    problem, request = solver.problem, solver.problem.request
    result, objective = checked(problem, outcome), request.objective
    assert isinstance(outcome.found, Found)
    figures = totals(result.cost, result.mass, problem.currency, request.shown_in)
    own = f"Its best design is {result.summary}: {figures}."
    extras = {
        name: round(mine - theirs, 9) if mine is not None and theirs is not None else None
        for name in ("cost", "mass")
        for mine, theirs in [(getattr(result, name), getattr(best, name, None))]
    }
    least = chosen.found.value(objective) if chosen.found else float("inf")
    beaten = least < solver.objective(outcome.found.space, objective).just_below(
        outcome.found.value(objective)
    )
    partial = not (outcome.decided and chosen.decided)
    if best and beaten:
        more = [
            f"{difference(abs(extra), name, problem.currency, request.shown_in)} {words[extra < 0]}"
            for name, words in (("cost", ("dearer", "cheaper")), ("mass", ("heavier", "lighter")))
            if (extra := extras[name])
        ]
        status, message = "dearer", f"{subject} is valid, but {listing(more)} than {best.summary}. {own}"
    elif best and best.design == result.design:
        status, message = "optimal", f"{subject} is what is chosen. {own}"
    else:
        ties = best and not outcome.found.value(objective) < least * (1 - 1e-3)
        rest = (
            f"ties with the {SUPERLATIVES[objective]} design, which wins a tie-break"
            if ties
            else "beats everything that the request itself allows"
        )
        status, message = (
            "optimal",
            f"{subject} is valid, and {rest if not partial else 'nothing better was found'}. {own}",
        )
    return result.model_copy(
        update={
            "status": "feasible" if partial and (status == "optimal" or not outcome.decided) else status,
            "message": message + unchecked_in_words(result.checks) + PARTIAL * partial,
            "partial": partial,
            "extra_cost": extras["cost"],
            "extra_mass": extras["mass"],
        }
    )
