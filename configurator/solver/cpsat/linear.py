"""Real numbers in CP-SAT's integers.

Each variable stands for a true value, rounded to its unit. Every constraint is widened by the most
that this rounding can amount to, so the true values of a valid design always satisfy the model.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ortools.sat.python import cp_model

BITS = 19  # of a variable; a product has twice as many
_LARGEST_TERM = 2.0**41
Literal = Any


class Unsupported(Exception):
    """Arithmetic that has no integer form. Its rule is then held by cuts alone."""


@dataclass(frozen=True)
class Linear:
    """constant + the sum of coefficient x variable, which is within `error` of the true value."""

    terms: Mapping[int, float] = field(default_factory=dict)  # by the variable's index
    constant: float = 0.0
    error: float = 0.0

    def __add__(self, other: "Linear") -> "Linear":
        terms = dict(self.terms)
        for index, coefficient in other.terms.items():
            terms[index] = terms.get(index, 0.0) + coefficient
        return Linear(terms, self.constant + other.constant, self.error + other.error)

    def __sub__(self, other: "Linear") -> "Linear":
        return self + other * -1.0

    def __mul__(self, factor: float) -> "Linear":
        terms = {index: coefficient * factor for index, coefficient in self.terms.items()} if factor else {}
        return Linear(terms, self.constant * factor, self.error * abs(factor))


def _power_of_two_above(value: float) -> float:
    return math.ldexp(1.0, math.frexp(max(value, 1e-200))[1])


class _CpModel(cp_model.CpModel):
    def _add_pre_pep8_methods(self) -> None:
        """OR-Tools would give each model sixty deprecated aliases, which take longer than most solves."""


class IntegerModel:
    def __init__(self) -> None:
        self.cp: cp_model.CpModel = _CpModel()
        self.variables: dict[int, cp_model.IntVar] = {}
        self.domains: dict[int, tuple[int, int]] = {}
        self.reals: list[cp_model.IntVar] = []
        self.products = 0
        self.largest_weight = math.inf  # of a Boolean in a sum

    def integer(self, low: int, high: int) -> cp_model.IntVar:
        variable = self.cp.new_int_var(low, high, "")
        self.variables[variable.index], self.domains[variable.index] = variable, (low, high)
        return variable

    def boolean(self) -> cp_model.IntVar:
        return self.integer(0, 1)

    def real(self, low: float, high: float, bits: int = BITS) -> Linear:
        if not math.isfinite(high - low) or max(-low, high) > 1e100:
            raise Unsupported
        unit = _power_of_two_above(max(-low, high)) / 2**bits
        self.reals.append(self.integer(math.floor(low / unit) - 1, math.ceil(high / unit) + 1))
        return Linear({self.reals[-1].index: unit}, 0.0, unit / 2)

    def range(self, form: Linear) -> tuple[float, float]:
        ends = [
            sorted(coefficient * end for end in self.domains[index])
            for index, coefficient in form.terms.items()
        ]
        return form.constant + sum(low for low, _ in ends), form.constant + sum(high for _, high in ends)

    def hold(self, form: Linear, low: float, high: float, only_if: Sequence[Literal] = ()) -> None:
        """low <= the true value <= high."""
        sizes = {index: max(map(abs, self.domains[index])) for index in form.terms}
        largest = max(
            (abs(coefficient) * sizes[index] for index, coefficient in form.terms.items()), default=0.0
        )
        if not math.isfinite(largest + form.constant + form.error):
            raise Unsupported
        scale = _LARGEST_TERM / _power_of_two_above(largest) if largest else 1e12
        if self.largest_weight < math.inf:
            weights = [abs(coefficient) for index, coefficient in form.terms.items() if sizes[index] == 1]
            scale = min(scale, self.largest_weight / _power_of_two_above(max(weights, default=0.0)))
        rounded = {index: round(coefficient * scale) for index, coefficient in form.terms.items()}
        slack = form.error * scale + sum(
            abs(rounded[index] - form.terms[index] * scale) * sizes[index] for index in rounded
        )
        # The floats that the checker works in round, too.
        slack += 1e-12 * (largest + abs(form.constant)) * scale
        reach = _LARGEST_TERM * (len(rounded) + 1)
        least = math.ceil(min(max((low - form.constant) * scale - slack, -reach), reach))
        most = math.floor(min(max((high - form.constant) * scale + slack, -reach), reach))
        if least > most:
            self.cp.add_bool_or([~literal for literal in only_if])
            return
        total = cp_model.LinearExpr.weighted_sum(
            [self.variables[index] for index in rounded], list(rounded.values())
        )
        self.cp.add_linear_constraint(total, least, most).only_enforce_if(list(only_if))

    def equate(self, left: Linear, right: Linear, only_if: Sequence[Literal] = ()) -> None:
        self.hold(left - right, 0.0, 0.0, only_if)

    def single(self, form: Linear, low: float, high: float) -> Linear:
        """`form`, whose true value lies between `low` and `high`, as a multiple of one variable."""
        if len(form.terms) == 1 and not form.constant:
            index, unit = next(iter(form.terms.items()))
            if max(map(abs, self.domains[index])) <= 2 ** (BITS + 1) and math.frexp(abs(unit))[0] == 0.5:
                return form
        variable = self.real(low, high)
        self.equate(variable, form)
        return variable

    def product(self, left: Linear, right: Linear) -> Linear:
        """Both come from `single`."""
        (first, first_unit), (second, second_unit) = (
            next(iter(form.terms.items())) for form in (left, right)
        )
        corners = [a * b for a in self.domains[first] for b in self.domains[second]]
        result = self.integer(max(min(corners), 0) if first == second else min(corners), max(corners))
        self.cp.add_multiplication_equality(result, [self.variables[first], self.variables[second]])
        self.products += 1
        left_size, right_size = (max(map(abs, self.range(form))) for form in (left, right))
        error = left_size * right.error + right_size * left.error + left.error * right.error
        return Linear({result.index: first_unit * second_unit}, 0.0, error)
