"""Requests that several tests share, and a way to vary them."""

import copy

# Spicer Off-Highway Catalog, example 1.
PUMP = {
    "application": "industrial",
    "families": ["spicer-10"],
    "load": {
        "driver": "electric motor",
        "power": "22 kW",
        "speed": "1000 rpm",
        "life": "50000 h",
        "service_factor": 1.2,
    },
    "layout": {"length": "900 mm", "angle": "6 deg"},
}
# DSAG-0200's worked two-piece driveline.
WORKED = {
    "application": "truck",
    "load": {"torque": "12214 lb-ft", "max_speed": "2368 rpm"},
    "layout": {
        "driver": {"slope": "1.3 down"},
        "shafts": [
            {"length": "40 in", "slope": "4 down", "plan": 0.67},
            {"length": "44.34 in", "slope": "5.25 down", "plan": 0.8},
        ],
        "driven": {"slope": "2.8 down"},
    },
    "design": {"series": "1810HD", "phasing": [0, 0], "bearings": "semi-slotted"},
}
# Too long for one shaft.
TIPPER = {
    "application": "truck",
    "families": ["spicer-life"],
    "load": {"torque": "16000 Nm", "max_speed": "2900 rpm"},
    "layout": {
        "driver": {"slope": "3.5 down"},
        "driven": {"x": "3000 mm", "y": "30 mm", "z": "-250 mm", "slope": "3 down"},
        "positions": {"laden": {"z": "-215 mm", "slope": "2.6 down"}},
    },
}


def changed(request, **changes):
    """`layout__angle=3` sets layout.angle; None leaves a field out."""
    request = copy.deepcopy(request)
    for path, value in changes.items():
        *blocks, name = path.split("__")
        block = request
        for one in blocks:
            block = block.setdefault(one, {})
        block[name] = value
        if value is None:
            del block[name]
    return request


def check_of(result, rule):
    """The rule's tightest check."""
    return min((one for one in result.checks if one.rule == rule), key=lambda one: one.margin or 0)
