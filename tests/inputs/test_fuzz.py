"""Whatever comes in is read, or refused with an error of ours."""

import copy
import math

from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.errors import InputError
from configurator.inputs.documents import Document, parse_document
from configurator.inputs.measures import parse_any, parse_measure, parse_slope
from configurator.inputs.numbers import MeasureError
from configurator.inputs.reading import read_request
from configurator.inputs.sizes import parse_tube, parse_tyre
from configurator.inputs.units import KINDS

PIECES = [*"0139.,/-+:%*°'\"½²٣ xe", "000", "e999", "mm", "in", "ft", "Nm", "to", "down", "R22.5", "1/min"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)
SCALARS = TYPED | st.text(max_size=6) | st.floats() | st.integers() | st.sampled_from([None, True, 10**400])
VALUES = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(SCALARS, inner, max_size=2),
    max_leaves=3,
)
REQUEST = {
    "application": "truck", "units": "us", "families": ["gwb"], "parameters": {"grid_x": 1}, "strict": True,
    "truck": {"gears": [9, 1], "rolling_radius": "11R22.5", "service": "export"},
    "load": {"driver": "diesel", "duty": [{"share": 1, "torque": 5, "speed": 9}]},
    "layout": {
        "driver": {"slope": 0}, "driven": {"x": 90, "z": 0, "slope": 0}, "positions": {"laden": {"z": 1}},
        "pieces": [2], "bearings": [{"x": {"from": 30, "to": 50, "step": 1}, "z": [0]}], "shims": [0],
    },
    "design": {"series": "1710", "tubes": ["4 x .1", None], "phasing": 0, "bearings": [{"type": "solid"}]},
    "solver": {"time_limit": 5},
}  # fmt: skip
YAML = [
    *"[]{}:,-&*!?|>'\"#\n\t\0 a1",
    ": ",
    "\n  ",
    "<<",
    "&a ",
    "*a",
    "---\n",
    "layout",
    "application: truck\n",
]


def places(data, at=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*at, key)
        if isinstance(value, dict | list):
            yield from places(value, (*at, key))


def read(document):
    return read_request(document, {"grid_x": "length"})[0]


@settings(max_examples=400)
@given(SCALARS, st.sampled_from(list(KINDS)))
def test_measures(raw, kind):
    readers = [
        lambda: parse_measure(raw, kind, "us").value,
        lambda: parse_any(raw)[0],
        lambda: parse_slope(raw, "up"),
        lambda: parse_tube(raw, "us").od,
        lambda: parse_tyre(raw),
    ]
    for reader in readers:
        try:
            assert math.isfinite(reader())
        except MeasureError as error:
            assert str(error)


@settings(max_examples=400)
@given(st.sampled_from(list(places(REQUEST))), VALUES)
def test_requests(place, value):
    data = inner = copy.deepcopy(REQUEST)
    for key in place[:-1]:
        inner = inner[key]
    inner[place[-1]] = value
    try:
        request = read(Document(data))
    except InputError as error:
        assert str(error)
    else:
        assert read(request.model_dump(mode="json")) == request


@settings(max_examples=300)
@given(st.binary(max_size=20) | st.lists(st.sampled_from(YAML), max_size=12).map("".join))
def test_documents(content):
    try:
        assert read(parse_document(content, "fuzz")).application
    except InputError as error:
        assert error.faults[0].file == "fuzz"
