"""Requests and a price list that the service's tests share."""

import json

from tests.shared_requests import PUMP

PINNED = PUMP | {"design": {"series": "1410"}}
PRICES = "part,price,per,currency\n1410,900,each,EUR\n1480,400,each,EUR\n3.50 x .083 in,50,m,EUR\n"
PRICE_OF_PUMP = 400 + 0.9 * 50


def with_load(**fields):
    return PUMP | {"load": PUMP["load"] | fields}


def comparable(answer):
    """A response or the library's answer, less the engine's hash: any edit during a test run changes that."""
    data = json.loads(answer.text if hasattr(answer, "text") else answer.model_dump_json())
    assert "audit" in data, data
    del data["audit"]["engine"]["sha256"]
    return data


def faults(response, status=422):
    """Each field that a refusal names, and its message."""
    assert response.status_code == status, response.text
    error = response.json()
    assert error["request_id"] == response.headers["x-request-id"]
    return {one["field"]: one["message"] for one in error["faults"]}
