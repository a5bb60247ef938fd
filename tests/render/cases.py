"""Requests that between them reach every drawing and every section of a report."""

from configurator.shipped import SAMPLES
from tests.shared_requests import WORKED

TRUCK_SAMPLE, MEASURED_SAMPLE = SAMPLES / "truck.yaml", SAMPLES / "measured.yaml"
TRUCK = {
    "name": "Tipper",
    "application": "truck",
    "families": ["spicer-life"],
    "truck": {
        "service": "on-highway",
        "net_torque": "1450 lb-ft",
        "transmission": "manual",
        "gears": [12.69, 0.73],
        "engine_speed": "2100 rpm",
        "axle_ratio": 4.11,
        "axle_capacity": "23000 lb",
        "rolling_radius": "19.6 in",
    },
    "layout": {
        "slip": "outboard",
        "driver": {"slope": "3.5 down"},
        "driven": {"x": "3000 mm", "y": "30 mm", "z": "-250 mm", "slope": "3 down"},
        "positions": {"laden": {"z": "-215 mm", "slope": "2.6 down"}},
    },
    "display_units": "metric",
}
TOO_LONG = TRUCK | {"design": {"pieces": 1}}
TANDEM = TRUCK | {
    "interaxle": {
        "layout": {
            "driver": {"slope": "3 down"},
            "driven": {"x": "700 mm", "z": "-80 mm", "slope": "10 down"},
        }
    }
}
# DSAG-0200's worked example, with the rear shaft crossed: its dynamic bearing load is then 282.92 lbf.
MEASURED = WORKED | {"design": WORKED["design"] | {"phasing": [0, 90]}}
MILL = {
    "application": "industrial",
    "families": ["gwb"],
    "load": {"power": "400 kW", "speed": 300, "life": 20000, "service_factor": 2, "driver": "electric motor"},
    "layout": {"length": "2000 mm", "angle": 5},
}
SMALL_JOINT = {
    "application": "small-joint",
    "load": {"torque": "20 in-lb", "speed": "600 rpm", "continuous": "yes"},
    "layout": {"angle": "15 deg"},
}
MARKUP = '<img src=x onerror="document.title=1"> #panic("x") $a$ *b* & </svg>'
