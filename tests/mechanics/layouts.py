"""Seeded random drivelines, and what the rigid-body model finds for them."""

from typing import NamedTuple

import numpy as np

from configurator.mechanics.geometry import Direction, bends
from tests.mechanics.rigid_body import bearing_loads, peak_accelerations

PHASINGS = {
    "in line": lambda random, pieces: np.zeros(pieces),
    "in line or crossed": lambda random, pieces: random.choice([0, np.pi / 2], pieces),
    "arbitrary": lambda random, pieces: random.uniform(-np.pi, np.pi, pieces),
}


class Layout(NamedTuple):
    directions: list
    phases: list
    lengths: list
    overhang: float

    @property
    def joints(self):
        return bends(self.directions)

    @property
    def axes(self):
        # Not Direction.unit_vector, so that the model shares no code with the product.
        return [
            (np.cos(direction.plan), np.sin(direction.plan), np.tan(direction.slope))
            for direction in self.directions
        ]

    def true_excitation(self):
        """Torsional, drive and coast, per speed squared."""
        return peak_accelerations(self.axes, self.phases, speed=1.0)

    def true_reactions(self):
        """Each bearing's static and dynamic load, per unit of torque."""
        return bearing_loads(self.axes, self.phases, self.lengths, [self.overhang] * len(self.lengths), 1.0)


def random_layouts(pieces, phasing, largest_angle, count):
    """Every axis lies within half of `largest_angle` (degrees) of a line that is level or falls up to 3°."""
    random = np.random.default_rng(pieces)
    for _ in range(count):
        fall = np.radians(random.uniform(0, 3))
        tilts = np.radians(largest_angle / 2) * np.sqrt(random.uniform(size=pieces + 2))
        planes = random.uniform(0, 2 * np.pi, pieces + 2)
        yield Layout(
            directions=list(map(Direction, tilts * np.sin(planes) - fall, tilts * np.cos(planes))),
            phases=list(PHASINGS[phasing](random, pieces)),
            lengths=list(random.uniform(0.8, 1.8, pieces)),
            overhang=random.uniform(0.1, 0.2),
        )
