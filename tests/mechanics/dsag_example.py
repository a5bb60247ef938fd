"""The two-piece shaft worked in Spicer Application Guidelines DSAG-0200 (2013), Driveline Analysis."""

import numpy as np

from configurator.mechanics.geometry import Bend

SPEED = 2368 * np.pi / 30
# Inches and pounds, as printed; the load formulas hold in any consistent units.
TORQUE = 12214 * 12
LENGTHS = [40, 44.34]
OVERHANG = 6.2

# It calculates with these angles and planes, which lie up to 0.2° off its own top and side views.
JOINTS = [
    Bend(np.radians(angle) * np.cos(np.radians(plane)), np.radians(angle) * np.sin(np.radians(plane)))
    for angle, plane in [(2.78, 284.10), (1.26, 276.01), (2.58, 108.29)]
]

# By the two shafts' phases: torsional, inertial drive and inertial coast, in rad/s².
EXCITATION = {
    (0, 0): (241.0154, 261.10, 222.66),
    (0, 90): (12.1988, 261.10, 276.69),
    (90, 90): (296.84, 318.19, 276.69),
    (90, 0): (56.54, 318.19, 222.66),
}
STATIC_LOAD = 197.7738
DYNAMIC_LOAD = {(0, 0): 108.7635, (0, 90): 282.9240, (90, 90): 72.8115, (90, 0): 105.03326}
