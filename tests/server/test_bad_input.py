"""A bad request is a 422 that says where and why."""

import json

import pytest

import configurator
from tests.server.cases import PINNED, PUMP, faults, with_load

QUESTIONS = ("solve", "check", "why-not", "fix", "options", "compare", "bearing-maps", "working?name=mass")


@pytest.mark.parametrize(
    ("path", "body", "field", "words"),
    [
        ("solve", with_load(peak_torqe="9000 Nm"), "load.peak_torqe", "peak_torque"),
        ("solve", PUMP | {"layout": {"length": "1.400 mm", "angle": 6}}, "layout.length", "1.400"),
        ("solve", PUMP | {"solver": {"time_limit": "soon"}}, "solver.time_limit", "soon"),
        ("solve", PUMP | {"solver": [1]}, "solver", "set of fields"),
        ("check", PUMP | {"design": {"series": "1411"}}, "design.series", "1411"),
        ("solve?series=1350", PUMP, "series", "unknown query parameter"),
        ("why-not?series=1350&series=1410", PUMP, "series", "twice"),
        ("why-not?series=", PUMP, "series", "needs a value"),
        ("why-not?series=1350", PUMP | {"choices": {"series": "1410"}}, "choices.series", "another value"),
        ("why-not", PUMP | {"choices": ["1350"]}, "choices", "set of fields"),
        ("why-not", {"request": PUMP, "series": "1350"}, "series", "unknown field"),
        ("working", PINNED, "name", "needed"),
        ("replay", PUMP, None, "not a saved result"),
    ],
)
def test_the_field_is_named(service, path, body, field, words):
    assert words in faults(service.client.post(f"/v1/{path}", json=body))[field]


def test_every_fault_is_given_with_its_line(service):
    body = "application: industrial\nload:\n  power: 22 Nm\nlayout:\n  length: 60\n  angle: 6\n"
    error = service.client.post("/v1/solve", content=body, headers={"Content-Type": "text/yaml"}).json()
    places = [(one["field"], one["line"]) for one in error["faults"]]
    assert (error["error"], places) == ("bad_input", [("load.power", 3), ("layout.length", 5)])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b'{"gears": [1, 2 3]}', "not JSON"),
        (b"application: truck", "application/yaml"),
        (b"[" * 5000, "nest"),
        (b'"request.yaml"', "set of fields"),
        (b'{"application": "\\ud800"}', "application"),
        (b'{"solver": {"binding": "\\ud800"}}', "ud800"),
        (b'{"name": 1, "name": 2}', "twice"),
        (b'{"name": ' + b"9" * 5000 + b"}", "is needed"),
        (bytes(range(256)), ""),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_body_that_is_no_request(service, content, words):
    response = service.client.post("/v1/solve", content=content)
    assert faults(response)
    assert words in response.json()["message"]


def test_the_wrong_method_is_told_the_right_one(service):
    response = service.client.get("/v1/solve")
    assert (response.status_code, response.headers["allow"]) == (405, "POST")
    assert "takes POST" in response.json()["message"]


@pytest.fixture
def duty_log(folder):
    path = folder / "duty.csv"
    path.write_text("share,torque (Nm),speed (rpm)\n100%,200,1000\n")
    return path


@pytest.mark.parametrize("question", QUESTIONS)
def test_no_request_can_name_a_duty_log(service, duty_log, question):
    assert configurator.check(PINNED | {"load": {"duty": str(duty_log), "life": "1000 h"}}).checks
    for name in (str(duty_log), duty_log.name, "missing.csv"):
        response = service.client.post(f"/v1/{question}", json=PINNED | {"load": {"duty": name}})
        assert faults(response) == {"load.duty": "cannot name a file here. List the rows instead."}


def test_nor_can_a_saved_result(service, duty_log):
    saved = service.client.post("/v1/check", json=PINNED).json()
    saved["request"]["load"]["duty"] = str(duty_log)
    assert list(faults(service.client.post("/v1/replay", json=saved))) == ["request.load.duty"]


def test_a_files_name_is_not_a_request(service, folder):
    path = folder / "request.json"
    path.write_text(json.dumps(PINNED))
    for question, body in (("solve", str(path)), ("why-not", {"request": str(path)})):
        assert "set of fields" in faults(service.client.post(f"/v1/{question}", json=body))[None]
