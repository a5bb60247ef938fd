"""Exhaustive search of a workload truck's whole grid, in NumPy."""

import math
from functools import reduce
from itertools import product

import numpy as np

from configurator.mechanics.exact import exact_excitation
from configurator.mechanics.excitation import dynamic_reactions, excitation, static_reactions
from configurator.mechanics.geometry import Direction, bends, shafts_through
from tests.benchmarks.truck_data import BEARING_COST, BEARING_LIMIT, OVERHANG


def design_count(truck, pieces):
    return 2**pieces * math.prod(len(xs) * len(zs) for xs, zs in truck.places[pieces])


def _every(truths):
    return reduce(np.logical_and, truths, True)


def _least(truck, places):
    pieces, overhang, squared = len(places) + 1, OVERHANG / 1000, (truck.speed * math.pi / 30) ** 2
    heights, members = [], []
    for *end, slope in truck.ends:
        shafts = shafts_through(places, np.divide(end, 1000), overhang)
        driver, driven = (Direction(math.radians(one), 0.0) for one in (truck.driver, slope))
        members.append([driver, *(one.direction for one in shafts), driven])
        heights.append((bends(members[-1]), [one.length for one in shafts]))

    def carried(reactions):
        return _every(truck.torque * one <= BEARING_LIMIT for one in reactions)

    def quiet(own):
        return (own.torsional * squared <= 300) & (np.maximum(own.drive, own.coast) * squared <= 1000)

    def smooth(phases, among):
        passed = among & _every(
            quiet(excitation(joints, phases)) & carried(dynamic_reactions(joints, phases, lengths, overhang))
            for joints, lengths in heights
        )
        for (joints, _), directions in zip(heights, members, strict=True):
            steep = passed & ~_every(joint.angle <= math.radians(10) for joint in joints)
            if steep.any():
                own = [
                    Direction(
                        *(np.broadcast_to(angle, steep.shape)[steep] for angle in (one.slope, one.plan))
                    )
                    for one in directions
                ]
                passed[steep] = quiet(exact_excitation(own, phases))
        return passed

    valid = _every(
        _every(joint.angle >= math.radians(0.5) for joint in joints)
        & carried(static_reactions(joints, lengths, overhang))
        for joints, lengths in heights
    )
    phasings = product([0.0, math.pi / 2], repeat=pieces)
    valid = reduce(np.logical_or, (smooth(one, valid) for one in phasings))
    at_rest = [1000 * np.broadcast_to(length, valid.shape)[valid] for length in heights[0][1]]
    longest = [
        1000 * np.broadcast_to(reduce(np.maximum, own), valid.shape)[valid]
        for own in zip(*(lengths for _, lengths in heights), strict=True)
    ]
    costs = (
        pieces * fittings
        + (pieces - 1) * BEARING_COST
        + sum(
            np.min([np.where(most <= tube.longest, tube.cost * length, np.inf) for tube in tubes], axis=0)
            for length, most in zip(at_rest, longest, strict=True)
        )
        for fittings, tubes in truck.series
    )
    return min((one.min(initial=np.inf) for one in costs), default=math.inf)


def least_cost(truck, pieces):
    """One place of the first bearing along x at a time, to bound the memory."""
    first, *others = (np.divide(values, 1000) for place in truck.places[pieces] for values in place)
    best = math.inf
    for x in first:
        axes = [x, *np.meshgrid(*others, indexing="ij", sparse=True)]
        best = min(best, _least(truck, [(x, 0.0, z) for x, z in zip(axes[::2], axes[1::2], strict=True)]))
    return best
