"""Reads the choices of a why-not, and pins them on a request."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from configurator.errors import Fault, InputError, suggest
from configurator.evaluation.grid import piece_counts, series_named
from configurator.evaluation.problem import Problem
from configurator.explain.pins import any_number_of_pieces
from configurator.inputs.design import Choices, Design, for_each
from configurator.inputs.documents import Document
from configurator.inputs.fields import READING, Reading, field_name, slug

_OTHER_NAMES = {
    "tube": "tubes",
    "bearing": "bearings",
    "phase": "phasing",
    "families": "family",
    "shims": "shim",
}
_FOR_EACH = {"tubes": 0, "phasing": 0, "bearings": -1}  # with how many more of them there are than shafts


def read_choices(problem: Problem, asked: Mapping[str, Any]) -> Choices:
    """`phasing: "0,90"` lists the shafts; `phasing.1` and `bearings.0.z` name one, counting from 0."""
    data: dict[str, Any] = {}
    for key, value in asked.items():
        name, *inner = field_name(key).split(".")
        name = _OTHER_NAMES.get(name, name)
        if name not in Choices.model_fields or (inner and name not in _FOR_EACH):
            raise InputError(Fault(f"is not a choice. {suggest(name, Choices.model_fields)}", str(key)))
        if inner:
            _set_one(problem, data, asked, (name, *inner), value)
        else:
            data[name] = _listed(name, value) if name in _FOR_EACH else value
    given = problem.document.data or {}
    stated: dict[str, Any] = {field_name(key): slug(value) for key, value in given.items()}
    token = READING.set(Reading(stated.get("units"), stated.get("slope_sign")))
    try:
        return Choices.model_validate(data)
    except ValidationError as error:
        raise Document(data).error(error) from error
    finally:
        READING.reset(token)


def _listed(name: str, value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = value.strip().strip("[]")
    # A tube's size may have decimal commas.
    separator = ";" if ";" in text else ", " if name == "tubes" else ","
    items = [None if item.strip() in ("", "any") else item.strip() for item in text.split(separator)]
    return items if len(items) > 1 or value.strip().startswith("[") else text


def _set_one(
    problem: Problem, data: dict[str, Any], asked: Mapping[str, Any], path: tuple[str, ...], value: Any
) -> None:
    name, index, *field = path
    counts = [int(asked["pieces"])] if str(asked.get("pieces")).isdigit() else piece_counts(problem)
    if len(counts) > 1:
        raise InputError(Fault("needs the number of pieces. Add pieces=2, say.", ".".join(path)))
    count = min(counts[0], 9) + _FOR_EACH[name]
    if not index.isdecimal() or int(index) >= count or len(field) > (name == "bearings"):
        raise InputError(Fault(f"there are {count} of these, numbered from 0.", ".".join(path)))
    if not isinstance(data.get(name), list) or len(data[name]) != count:
        data[name] = [None] * count
    before = data[name][int(index)]
    data[name][int(index)] = (
        {**(before if isinstance(before, dict) else {}), field[0]: value} if field else value
    )


def with_choices(problem: Problem, asked: Choices) -> Problem:
    """The request's own pins stay, except those that the new ones contradict."""
    new = {name: value for name, value in asked if value is not None}
    counts = set(asked.piece_counts().values())
    if counts and counts != set(problem.pins.piece_counts().values() or counts):
        changes = any_number_of_pieces(problem.pins)
        problem = problem.changed(
            {field: value for field, value in changes.items() if field.startswith("design.")}
        )
    old = dict(problem.pins)
    if asked.series:
        old |= {"family": None, "variant": None}
    elif asked.family and old["series"] and series_named(problem, old["series"])[0].family != asked.family:
        old |= {"series": None, "variant": None}
    for name in _FOR_EACH.keys() & new.keys():
        if isinstance(new[name], tuple):
            before = for_each(old[name], len(new[name]))
            new[name] = tuple(
                own if own is not None else kept for own, kept in zip(new[name], before, strict=True)
            )
    return problem.changed({"design": Design.model_construct(**(old | new))})


def without_choices(problem: Problem, asked: Choices) -> Problem:
    names = [name for name, value in asked if value is not None]
    names += ["variant"] * bool(asked.series or asked.family) + ["series"] * bool(asked.family)
    freed = {f"design.{name}": None for name in names}
    if asked.pieces:
        freed = {
            key: value
            for key, value in any_number_of_pieces(problem.pins).items()
            if key.startswith("design.")
        } | freed
    return problem.changed(freed) if problem.request.design else problem
