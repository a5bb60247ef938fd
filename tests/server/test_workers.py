"""A crash, a hang or a full queue costs the requests concerned, and no other."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.server.cases import PINNED, PRICE_OF_PUMP, PRICES, PUMP
from tests.server.service import running_service, until

FAULTY = "tests.server.faulty"


@pytest.fixture(scope="module")
def narrow(tmp_path_factory):
    """One worker, and room for one request to wait. Its price list is gone once it has started."""
    prices = tmp_path_factory.mktemp("prices") / "prices.csv"
    prices.write_text(PRICES)
    with running_service("--max-queue", 1, "--prices", prices, module=FAULTY) as running:
        prices.unlink()
        yield running


@pytest.fixture
def gate(tmp_path):
    return tmp_path / "gate"


@pytest.fixture
def clients(gate):
    with ThreadPoolExecutor() as threads:
        yield threads
        gate.touch()


def occupy(service, clients, gate):
    held = clients.submit(service.client.post, "/v1/faulty/hold", content=str(gate))
    service.wait_for(busy=1)
    return held


def assert_told_to_retry(response, status):
    assert response.status_code == status
    assert int(response.headers["retry-after"]) >= 1


def test_a_segmentation_fault_costs_one_request(narrow):
    crashed = narrow.client.post("/v1/faulty/crash")
    assert (crashed.status_code, crashed.json()["error"]) == (500, "failed")
    assert narrow.client.post("/v1/solve", json=PUMP).json()["cost"] == PRICE_OF_PUMP
    assert narrow.log("worker_lost")[-1]["exit_code"] == -signal.SIGSEGV


def test_a_worker_that_dies_idle_costs_none(narrow):
    before = narrow.worker_ids()
    os.kill(before[-1], signal.SIGKILL)
    until(lambda: narrow.worker_ids() != before)
    assert narrow.client.post("/v1/solve", json=PUMP).json()["cost"] == PRICE_OF_PUMP


def test_an_exception_is_logged_without_its_message_and_keeps_the_worker(narrow):
    before = narrow.worker_ids()
    response = narrow.client.post("/v1/faulty/fail", content="a customer's data")
    line = narrow.log("failure")[-1]
    assert (response.status_code, response.json()["request_id"]) == (500, line["request_id"])
    assert line["trace"][-2].endswith("in fail")
    assert line["trace"][-1] == "ZeroDivisionError"
    assert "customer" not in response.text + str(narrow.log())
    assert narrow.client.post("/v1/solve", json=PUMP).status_code == 200
    assert narrow.worker_ids() == before


def test_a_full_queue_is_a_429_and_those_in_it_are_served(narrow, clients, gate):
    held = occupy(narrow, clients, gate)
    waiting = clients.submit(narrow.client.post, "/v1/solve", json=PUMP)
    narrow.wait_for(queued=1)
    assert_told_to_retry(narrow.client.post("/v1/solve", json=PUMP), 429)
    assert narrow.client.get("/v1/rules").status_code == 200
    gate.touch()
    assert (held.result().json(), waiting.result().json()["cost"]) == ("released", PRICE_OF_PUMP)


def test_a_client_that_leaves_gives_up_its_place(narrow, clients, gate):
    occupy(narrow, clients, gate)
    with pytest.raises(httpx.ReadTimeout):
        narrow.client.post("/v1/solve", json=PUMP, timeout=httpx.Timeout(None, read=0.3))
    until(lambda: any(line["status"] == 499 for line in narrow.log("request")))
    assert narrow.client.get("/healthz").json().items() >= {"busy": 1, "queued": 0}.items()


def test_a_hang_is_a_504_and_a_long_wait_behind_it_a_503(clients, gate):
    with running_service("--max-time", 3, "--grace", 1, "--max-wait", 1, module=FAULTY) as service:
        hung = occupy(service, clients, gate)
        assert_told_to_retry(service.client.post("/v1/solve", json=PUMP), 503)
        assert (hung.result().status_code, hung.result().json()["error"]) == (504, "timed_out")
        until(lambda: len(service.worker_ids()) == 2)
        assert service.client.post("/v1/check", json=PINNED).status_code == 200
