"""A CP-SAT model written for the workload trucks alone: small angles in 0.01°, one worker, least cost."""

import math
from itertools import pairwise

from ortools.sat.python import cp_model

from tests.benchmarks.truck_data import BEARING_COST, BEARING_LIMIT, OVERHANG

_RADIAN = 5730  # in 0.01°
_STEEPEST = 2000
_FINE = 1000  # shear forces are in 0.01° per metre


class _Model(cp_model.CpModel):
    def named(self, value, size):
        variable = self.new_int_var(-size, size, "")
        self.add(variable == value)
        return variable

    def times(self, one, other, size):
        product = self.new_int_var(-size, size, "")
        self.add_multiplication_equality(product, [one, other])
        return product

    def over(self, above, length, size):
        quotient = self.new_int_var(-size, size, "")
        rest = 2 * (self.times(quotient, length, size * 8000) - above)
        self.add(rest <= length)
        self.add(rest >= -length)
        return quotient

    def signed(self, value, positive, size):
        result = self.new_int_var(-size, size, "")
        self.add(result == value).only_enforce_if(positive)
        self.add(result == -value).only_enforce_if(~positive)
        return result

    def within(self, vector, limit):
        """A polygon of sixteen sides."""
        for side in range(16):
            cos, sin = (round(1000 * of(side * math.pi / 8)) for of in (math.cos, math.sin))
            self.add(cos * vector[0] + sin * vector[1] <= round(1000 * limit))


def _length(model, value):
    length = model.new_int_var(100, 8000, "")
    model.add(length == value)
    return length


def _hold_angles(model, truck, plans, slopes, lengths, signs):
    bends = [
        [model.named(rear - front, _STEEPEST) for front, rear in pair]
        for pair in zip(pairwise(plans), pairwise(slopes), strict=True)
    ]
    terms, turned, size = [], [], 2 * _STEEPEST**2
    for (plan, side), sign in zip(bends, signs, strict=True):
        across, along = model.times(plan, plan, size), model.times(side, side, size)
        model.add(across + along >= 50**2)
        square = (across - along, 2 * model.times(plan, side, size))
        terms.append([model.signed(part, sign, size) for part in square])
        turned.append([model.signed(part, sign, _STEEPEST) for part in (plan, side)])
    pieces, per_square = len(lengths), 3.3405e-6 * truck.speed**2 / 100**2
    for weight, limit in ((lambda k: 1, 300), (lambda k: pieces - k, 1000), (lambda k: k, 1000)):
        total = [sum(weight(k) * term[part] for k, term in enumerate(terms)) for part in (0, 1)]
        model.within(total, limit / per_square)
    for vectors, sign in ((bends, 1), (turned, -1)) if pieces > 1 else ():
        couples = [[a + sign * b for a, b in zip(*pair, strict=True)] for pair in pairwise(vectors)]
        shear = [model.over(_FINE * part, lengths[-1], 20_000) for part in couples[-1]]
        for couple, length in zip(couples[-2::-1], lengths[-2::-1], strict=True):
            span = _length(model, length - round(OVERHANG))
            load = [
                model.over(_FINE * part - model.times(force, length, 20_000 * 8000), span, 20_000)
                for part, force in zip(couple, shear, strict=True)
            ]
            model.within(load, 2 * BEARING_LIMIT / truck.torque * _RADIAN)
            shear = [model.named(a + b, 20_000) for a, b in zip(shear, load, strict=True)]


def _least(truck, pieces, below):
    model, (x_end, y_end, z_end, _) = _Model(), truck.ends[0]
    lengths, slopes, x_joint, z_joint = [], [], 0, 0  # heights are in mm x 0.01°
    for xs, zs in truck.places[pieces]:
        x, z = (
            model.new_int_var_from_domain(cp_model.Domain.from_values([round(at) for at in places]), "")
            for places in (xs, zs)
        )
        run = _length(model, x - x_joint)
        slopes.append(model.over(_RADIAN * z - z_joint, run, _STEEPEST))
        lengths.append(_length(model, run + round(OVERHANG)))
        x_joint, z_joint = x + round(OVERHANG), _RADIAN * z + round(OVERHANG) * slopes[-1]
    lengths.append(_length(model, round(x_end) - x_joint))
    plans = [*[0] * pieces, model.over(round(_RADIAN * y_end), lengths[-1], _STEEPEST), 0]
    signs = [model.new_bool_var("") for _ in range(pieces + 1)]  # a joint's sign stands for the phasing
    model.add(signs[0] == 1)
    for _, _, z, slope in truck.ends:
        last = model.over(round(_RADIAN * z) - z_joint, lengths[-1], _STEEPEST)
        every = [round(100 * truck.driver), *slopes, last, round(100 * slope)]
        _hold_angles(model, truck, plans, every, lengths, signs)
    rows = [(fittings, tube) for fittings, tubes in truck.series for tube in tubes]
    picked, slant = [model.new_bool_var("") for _ in rows], math.hypot(x_end, y_end, z_end) / x_end
    model.add_exactly_one(picked)
    for length in lengths:
        model.add(
            length
            <= sum(int(tube.longest / slant) * one for (_, tube), one in zip(rows, picked, strict=True))
        )
    costs = [
        pieces * fittings + (pieces - 1) * BEARING_COST + tube.cost * x_end * slant for fittings, tube in rows
    ]
    cost = sum(round(100 * own) * one for own, one in zip(costs, picked, strict=True))
    model.add(cost < round(100 * min(below, 1e6)))
    model.minimize(cost)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 1, 20
    found = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return solver.objective_value / 100 if found else below


def least_cost(truck):
    """One model for each number of pieces that could reach, and be cheaper than the best so far."""
    best, longest = math.inf, max((tube.longest for _, tubes in truck.series for tube in tubes), default=0)
    for pieces in truck.places:
        if pieces * longest >= truck.ends[0][0] and pieces * min(cost for cost, _ in truck.series) < best:
            best = _least(truck, pieces, best)
    return best
