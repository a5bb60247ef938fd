import json
import subprocess
import sys

import pytest

PRICES = "part,price,per,currency\n1410,900,each,EUR\n1480,400,each,EUR\n3.50 x .083 in,50,m,EUR\n"

# Run as a worker starts: a request named "poison" kills the process, as a fault in native code would.
POISON = """
import os, signal
from configurator.api import Configurator

def check_or_die(self, request, check=Configurator.check):
    if request.data.get("name") == "poison":
        os.kill(os.getpid(), signal.SIGKILL)
    if request.data.get("name") == "bug":
        raise ZeroDivisionError
    return check(self, request)

Configurator.check = check_or_die
"""


@pytest.fixture
def pump():
    def request(length=900, **more):
        load = {"driver": "electric motor", "power": "22 kW", "speed": 1000, "life": 50000}
        return {
            "application": "industrial",
            "families": ["spicer-10"],
            "load": load | {"service_factor": 1.2},
            "layout": {"length": f"{length} mm", "angle": 6},
            **more,
        }

    return request


@pytest.fixture
def write(tmp_path):
    """Text as it is; a list as JSON Lines."""

    def file(name, content, encoding="utf-8"):
        if isinstance(content, list):
            content = "".join((one if isinstance(one, str) else json.dumps(one)) + "\n" for one in content)
        (tmp_path / name).write_bytes(content.encode(encoding))
        return tmp_path / name

    return file


@pytest.fixture
def prices(write):
    return write("prices.csv", PRICES)


@pytest.fixture
def poison():
    return POISON


@pytest.fixture
def shafts(pump, write):
    """Rows to check, each with its own length: 500 mm plus its row number."""

    def file(count, names=None):
        rows = [
            pump(500 + row, id=f"Q{row}", name=(names or {}).get(row), design={"series": "1480"})
            for row in range(1, count + 1)
        ]
        return write("in.jsonl", rows)

    return file


@pytest.fixture
def lines():
    return lambda path: [json.loads(line) for line in path.read_bytes().splitlines()]


@pytest.fixture
def driveline(tmp_path):
    def run(*arguments, **options):
        command = [sys.executable, "-m", "configurator", *map(str, arguments)]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", **options)

    return run
