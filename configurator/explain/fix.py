"""`fix`: the least work that makes an installed driveline valid, in shop terms."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from configurator.assessment.assess import as_built, assess, unchecked_in_words
from configurator.assessment.phrases import upper_first
from configurator.evaluation.grid import given_selection
from configurator.evaluation.picks import Selection
from configurator.evaluation.problem import Problem
from configurator.explain.infeasible import infeasible
from configurator.explain.solving import checked, solve, undecided
from configurator.inputs.display import listing, show, show_slope, to_display
from configurator.inputs.units import System
from configurator.results.answers import Result
from configurator.results.figures import by_tightness
from configurator.results.reasons import Job, JobKind
from configurator.solver.solver import Solver

_MOVES = (("forward", "back"), ("to the left", "to the right"))
_SIDES = " Left and right are as seen from the driven end, facing the driver."


def fix(problem: Problem, deadline: float | None = None) -> Result:
    installed, assumed = given_selection(as_built(problem))
    before = assess(problem, installed)
    faults = tuple(check for check in by_tightness(before.checks) if check.status == "fail")
    if not faults:
        message = f"Nothing needs to change: {before.message}"
        result = before.model_copy(update={"status": "optimal", "message": message})
    else:
        result = _mended(problem, installed, deadline)
    return result.model_copy(
        update={"question": "fix", "faults": faults, "assumptions": (*assumed, *result.assumptions)}
    )


def _mended(problem: Problem, installed: Selection, deadline: float | None) -> Result:
    solver = Solver(replace(problem, installed=installed), deadline)
    with solver.within(0.6):
        outcome = solver.best(["work"])
    if outcome.found is None:
        if not outcome.decided:
            return undecided(problem)
        with solver.within(0.4):
            result = infeasible(
                solver, "Shims, phasing, bearing moves and new parts cannot mend this driveline"
            )
        return result.model_copy(update={"repairs": solve(problem, solver.deadline).repairs})
    result = checked(problem, outcome)
    jobs = list(_jobs(problem, installed, outcome.found.selection))
    orders = upper_first(listing([order for _, order in jobs], ", and").replace(" , and", ", and"))
    proof = "" if outcome.decided else " The time ran out before this was proven the least work."
    everywhere = " in every position" * bool(problem.request.layout.positions)
    sides = _SIDES * any(word in orders for word in _MOVES[1])
    message = f"{orders}.{sides} It then passes{everywhere}.{proof}{unchecked_in_words(result.checks)}"
    done = tuple(Job(part=part, message=f"{upper_first(order)}.") for part, order in jobs)
    return result.model_copy(update={"message": message, "jobs": done})


def _nth(index: int, count: int, noun: str) -> str:
    if count == 1:
        return f"the {noun}"
    place = "front" if index == 0 else "rear" if index == count - 1 else "middle" if count == 3 else None
    return f"the {place or ('second', 'third')[index - 1]} {noun}"


def _distance(millimetres: float, system: System) -> str:
    """Spacers come in fractions of an inch."""
    number, unit = to_display(abs(millimetres), "length", system)
    whole, part = divmod(Fraction(round(32 * number), 32), 1)
    if unit != "in" or abs(whole + part - number) > 1e-4:
        return show(abs(millimetres), "length", system, 3)
    return " ".join([*(str(one) for one in (whole, part) if one), unit])


def _jobs(problem: Problem, old: Selection, new: Selection) -> Iterator[tuple[JobKind, str]]:
    system, pieces = problem.request.shown_in, len(old.tubes)
    if new.series is not old.series:
        yield "series", f"replace the {old.series.label} shaft{'s' * (pieces > 1)} with {new.series.label}"
    for index, tube in enumerate(new.tubes):
        if tube.name != (old.tubes[index] if new.series is old.series else (*new.series.tubes, tube)[0]).name:
            yield "tube", f"build {_nth(index, pieces, 'shaft')} with {tube.name} tube"
    for index, (before, after) in enumerate(zip(old.places, new.places, strict=True)):
        bearing = _nth(index, pieces - 1, "centre bearing")
        if new.bearings[index] is not old.bearings[index]:
            yield "bearing", f"replace {bearing} with a {new.bearings[index].name} one"
        *level, lift = (now - then for now, then in zip(after, before, strict=True))
        if abs(lift) > 0.01:
            yield (
                "bearing",
                f"{'raise' if lift > 0 else 'lower'} {bearing} {_distance(lift, system)}",
            )
        for move, words in zip(level, _MOVES, strict=True):
            if abs(move) > 0.01:
                yield "bearing", f"move {bearing} {_distance(move, system)} {words[move > 0]}"
    for index, (was, phase) in enumerate(zip(old.phases, new.phases, strict=True)):
        if phase != was:
            yield "phasing", f"turn {_nth(index, pieces, 'shaft')}'s yokes {_turn(problem, was, phase)}"
    if new.shim != old.shim:
        slope = problem.request.at("layout.driven.slope")
        angle, way = show(abs(new.shim - old.shim), "angle", system), "down" if new.shim > old.shim else "up"
        slopes = f"from {show_slope(slope + old.shim)} to {show_slope(slope + new.shim)}"
        yield (
            "shim",
            f"shim the driven end by {angle}, tipping its input nose {way} ({slopes}, seen from the driver)",
        )


def _turn(problem: Problem, was: float, phase: float) -> str:
    """Half a turn changes nothing, so the shortest way that lands on a tooth is given."""
    teeth = problem.request.layout.spline_teeth
    ways = sorted(((phase - was + half + 180) % 360 - 180 for half in (0, 180)), key=abs)
    on_teeth = [way for way in ways if teeth and abs(way * teeth / 360 - round(way * teeth / 360)) < 1e-6]
    turn = (on_teeth or ways)[0]
    amount = show(abs(turn), "angle", "metric")
    if teeth and on_teeth:
        count = round(abs(turn) * teeth / 360)
        amount += f" ({count} spline {'tooth' if count == 1 else 'teeth'})"
    if abs(abs(turn) - 90) > 1e-6:
        amount += f", the rear yoke {'clockwise' if turn > 0 else 'anticlockwise'} as seen from the driver"
    ending = {0.0: "in line", 90.0: "crossed"}.get(round(phase % 180, 6))
    return amount + (f", so that they are {ending}" if ending else "")
