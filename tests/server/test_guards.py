"""A service as it would stand behind a quoting tool: own files, a key, one origin, and caps."""

import json
import socket

import pytest

from configurator import Configurator
from tests.server.cases import PINNED, PRICE_OF_PUMP, PRICES, PUMP, comparable
from tests.server.service import PATIENCE, running_service, until

KEY = "key-of-the-tests"
KEYED = {"X-API-Key": KEY}
ORIGIN = "https://quotes.example.com"
MAX_BODY, MAX_TIME = 50_000, 20
HOUSE_RULE = """
parameters:
  lathe_bed: {value: 1000 mm, source: Workshop}
rules:
  - {id: fits-the-lathe, for: shaft, says: It fits., require: shaft.length <= lathe_bed, source: Workshop}
"""


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own-files")
    (folder / "prices.csv").write_text(PRICES)
    (folder / "house.yaml").write_text(HOUSE_RULE)
    return {"prices": folder / "prices.csv", "rules": folder / "house.yaml"}


@pytest.fixture(scope="module")
def guarded(files):
    options = ["--prices", files["prices"], "--rules", files["rules"], "--cors-origin", f"{ORIGIN}/"]
    caps = ["--max-body", MAX_BODY, "--max-time", MAX_TIME, "--max-wait", 1]
    with running_service(*options, *caps, env={"DRIVELINE_API_KEY": KEY}) as running:
        yield running


def test_own_prices_and_rules_give_the_librarys_answer(guarded, files):
    sent = PUMP | {"solver": {"time_limit": 10}}
    answer = comparable(guarded.client.post("/v1/solve", json=sent, headers=KEYED))
    assert (answer["cost"], answer["currency"]) == (PRICE_OF_PUMP, "EUR")
    assert "fits-the-lathe" in [check["rule"] for check in answer["checks"]]
    assert answer == comparable(Configurator(**files).solve(sent))


def test_no_answer_shows_where_the_own_files_lie(guarded, files):
    answers = [
        guarded.client.post("/v1/why-not?series=1350", json=PUMP, headers=KEYED),
        guarded.client.post("/v1/working?name=fits-the-lathe", json=PINNED, headers=KEYED),
        *(
            guarded.client.get(f"/v1/{path}", headers=KEYED)
            for path in ("catalog/1480", "rules/fits-the-lathe")
        ),
    ]
    for response in answers:
        assert response.status_code == 200
        assert files["prices"].parent.name not in response.text
        assert "/driveline-" not in response.text


def test_every_route_but_health_needs_the_key(guarded):
    paths = guarded.client.get("/openapi.json").json()["paths"]
    assert guarded.client.get("/healthz").status_code == 200
    del paths["/healthz"]
    assert "/v1/solve" in paths
    for path, operations in paths.items():
        for method, operation in operations.items():
            response = guarded.client.request(method, path)
            assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer"), path
            assert operation["security"]


def test_the_page_loads_without_the_key_but_asks_nothing(guarded):
    page = guarded.client.get("/")
    assert (page.status_code, page.headers["content-type"]) == (200, "text/html; charset=utf-8")
    assert guarded.client.post("/v1/page/answer/solve", json=PUMP).status_code == 401


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        (KEYED, 200),
        ({"Authorization": f"bearer {KEY}"}, 200),
        ({"Authorization": f"Basic {KEY}"}, 401),
        ({"X-API-Key": KEY[:-1]}, 401),
        ({"X-API-Key": ""}, 401),
        ({"X-API-Key": "schlüssel".encode()}, 401),
    ],
)
def test_ways_to_send_the_key(guarded, headers, status):
    assert guarded.client.get("/v1/rules", headers=headers).status_code == status


def preflight(service, origin):
    asked = {
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "x-api-key,content-type",
    }
    return service.client.options("/v1/solve", headers={"Origin": origin} | asked)


def test_only_a_listed_origin_is_let_in(guarded, service):
    allowed = preflight(guarded, ORIGIN)
    assert (allowed.status_code, allowed.headers["access-control-allow-origin"]) == (200, ORIGIN)
    for refused in (preflight(guarded, "https://other.example.com"), preflight(service, ORIGIN)):
        assert refused.status_code == 400
        assert "access-control-allow-origin" not in refused.headers
        assert "--cors-origin" in refused.json()["message"]


def test_a_listed_origin_can_read_a_refusal(guarded):
    response = guarded.client.post("/v1/solve", json=PUMP, headers={"Origin": ORIGIN})
    assert (response.status_code, response.headers["access-control-allow-origin"]) == (401, ORIGIN)
    assert "Retry-After" in response.headers["access-control-expose-headers"]


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(("size", "status"), [(MAX_BODY, 200), (MAX_BODY + 1, 413)])
def test_the_body_is_capped(guarded, size, status, chunked):
    body = json.dumps(PINNED).ljust(size).encode()
    content = iter([body[:1000], body[1000:]]) if chunked else body
    assert guarded.client.post("/v1/check", content=content, headers=KEYED).status_code == status


def test_a_body_that_never_comes_is_given_up(guarded):
    url = guarded.client.base_url
    with socket.create_connection((url.host, url.port), PATIENCE) as connection:
        head = (
            f"POST /v1/solve HTTP/1.1\r\nHost: {url.host}\r\nX-API-Key: {KEY}\r\nContent-Length: 99\r\n\r\n"
        )
        connection.sendall(head.encode())
        assert connection.recv(100).startswith(b"HTTP/1.1 408")


@pytest.mark.parametrize(
    ("stated", "seconds"),
    [
        ({}, MAX_TIME),
        ({"solver": {"time_limit": "5 s"}}, 5),
        ({"solver": {"time_limit": "2 h"}}, MAX_TIME),
        ({"Solver": {"Time-Limit": 600}}, MAX_TIME),
    ],
)
def test_the_time_limit_is_capped(guarded, stated, seconds):
    for question in ("solve", "why-not?series=1410"):
        answer = guarded.client.post(f"/v1/{question}", json=PUMP | stated, headers=KEYED).json()
        assert answer["request"]["solver"]["time_limit"] == seconds


def test_the_log_has_each_request_and_none_of_its_content(guarded):
    sent = PINNED | {"name": "A customer's name"}
    response = guarded.client.post("/v1/working?name=nominal_torque", json=sent, headers=KEYED)
    request_id = response.headers["x-request-id"]
    (line,) = until(lambda: [one for one in guarded.log("request") if one["request_id"] == request_id])
    assert line.items() >= {"level": "info", "method": "POST", "path": "/v1/working", "status": 200}.items()
    assert line["ms"] > 0
    for private in (KEY, sent["name"], "nominal_torque"):
        assert private not in json.dumps(guarded.log())
