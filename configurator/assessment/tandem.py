"""A request with an interaxle shaft is two drivelines on one truck: split it, and join their results."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from configurator.assessment.assess import envelope
from configurator.assessment.parts_list import total_of
from configurator.assessment.phrases import lower_first, totals
from configurator.evaluation.problem import Problem
from configurator.inputs.design import Choices, Design
from configurator.inputs.request import Interaxle, Request
from configurator.results.answers import Result
from configurator.results.reasons import Repair

_WORST_FIRST = ("infeasible", "invalid", "rejected", "unknown", "feasible", "dearer", "optimal", "valid")
_PREFIX = "Interaxle shaft: "


def split(problem: Problem) -> tuple[Problem, Problem | None]:
    """The main driveline, and the interaxle shaft if there is one."""
    request = problem.request
    if request.interaxle is None:
        return problem, None
    pins = request.design.interaxle if request.design else None
    main = {"interaxle": None} | ({"design.interaxle": None} if pins else {})
    second = {
        "interaxle": None,
        "assemblies": None,
        "layout": request.interaxle.layout,
        "role": "high-angle-interaxle" if request.interaxle.high_angle else "interaxle",
        "design": Design.model_construct(**dict(pins)) if pins else None,
    }
    return problem.changed(main), problem.changed(second)


def with_second(main: Design | None, second: Design | None) -> Design | None:
    if second is None:
        return main
    pins = Choices.model_construct(**{name: getattr(second, name) for name in Choices.model_fields})
    return (main or Design()).model_copy(update={"interaxle": pins})


def _whole(shared: Request, main: Request, second: Request) -> Request:
    """`shared` gives the truck, which a repair of either part may have changed."""
    interaxle = Interaxle.model_construct(
        layout=second.layout, high_angle=second.role == "high-angle-interaxle" or None
    )
    own = {name: getattr(main, name) for name in ("layout", "role", "assemblies")}
    return shared.changed(own | {"interaxle": interaxle, "design": with_second(main.design, second.design)})


def joined(
    problem: Problem, main: Result, second: Result, solve: Callable[[Problem], Result] | None = None
) -> Result:
    """`solve` tries each part's repairs on the whole."""
    complete = main.design is not None and second.design is not None
    fields: dict[str, Any] = {
        **envelope(problem),
        "request": _whole(main.request, main.request, second.request),
        "status": min(main.status, second.status, key=_WORST_FIRST.index),
        "message": f"Main driveline: {lower_first(main.message)} {_PREFIX}{lower_first(second.message)}",
        "partial": main.partial or second.partial,
        "interaxle_geometry": second.geometry,
        "proven": tuple(stage for stage in main.proven if stage in second.proven),
        "mass_is_estimate": main.mass_is_estimate or second.mass_is_estimate,
        "quantities": main.quantities
        | {
            f"interaxle_{name}": one.model_copy(update={"says": _PREFIX + lower_first(one.says)})
            for name, one in second.quantities.items()
            if main.quantities.get(name) != one
        },
        "assumptions": (
            *main.assumptions,
            *(_PREFIX + lower_first(one) for one in second.assumptions if one not in main.assumptions),
        ),
    }
    for name, marked, prefix in (
        ("checks", "where", "interaxle "),
        ("faults", "where", "interaxle "),
        ("parts", "item", "Interaxle "),
        *((name, "message", _PREFIX) for name in ("binding", "headroom", "conflicts", "jobs")),
    ):
        own = (
            one.model_copy(update={marked: prefix + lower_first(getattr(one, marked))})
            for one in getattr(second, name)
        )
        fields[name] = (*getattr(main, name), *own)
    fields["conflict"] = next(iter(fields["conflicts"]), None)
    for name in ("cost", "mass"):
        both = (getattr(main, name), getattr(second, name))
        fields[name] = None if None in both else total_of(both)
    for name in ("best", "extra_cost", "extra_mass"):
        fields[name] = getattr(second if getattr(main, name) is None else main, name)
    fields["design"] = with_second(main.design, second.design) if complete else None
    fields["summary"] = f"{main.summary}, and an interaxle {second.summary}" if complete else None
    fields["repairs"] = _repairs(problem, main, second, solve) if solve else ()
    return main.model_copy(
        update=fields if complete else fields | {"geometry": None, "interaxle_geometry": None, "parts": ()}
    )


def _repairs(
    problem: Problem, main: Result, second: Result, solve: Callable[[Problem], Result]
) -> tuple[Repair, ...]:
    tried = [("", one, _whole(one.request, one.request, second.request)) for one in main.repairs]
    tried += [(_PREFIX, one, _whole(one.request, main.request, one.request)) for one in second.repairs]
    if main.repairs and second.repairs:
        first, other = main.repairs[0], second.repairs[0]
        both = first.model_copy(
            update={
                "message": f"{first.message} {_PREFIX}{other.message}",
                "changes": first.changes | _renamed(other),
            }
        )
        tried.append(("", both, _whole(first.request, first.request, other.request)))
    repairs = []
    for prefix, repair, request in tried:
        result = solve(replace(problem, request=request.changed({"solver.binding": False})))
        if result.design and result.summary:
            figures = totals(result.cost, result.mass, problem.currency, request.shown_in)
            update = {name: getattr(result, name) for name in ("summary", "design", "cost", "mass")}
            update |= {"request": request, "message": f"{prefix}{repair.message} Both together: {figures}."}
            repairs.append(
                repair.model_copy(update=update | ({"changes": _renamed(repair)} if prefix else {}))
            )
    return tuple(repairs)


def _renamed(repair: Repair) -> dict[str, Any]:
    def renamed(field: str) -> str:
        return (
            f"interaxle.{field}"
            if field.startswith("layout.")
            else field.replace("design.", "design.interaxle.")
        )

    return {renamed(field): value for field, value in repair.changes.items()}
