import shlex
import sys

import pytest

from configurator import Configurator
from configurator.cli import browse
from configurator.cli.main import main


@pytest.fixture(scope="session")
def shipped_only():
    return Configurator()


@pytest.fixture
def driveline(shipped_only, tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder, and gives its exit status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(browse, "load", lambda *files: Configurator(*files) if any(files) else shipped_only)

    def run(line):
        monkeypatch.setattr(sys, "argv", ["driveline", *shlex.split(line)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code or 0, *capsys.readouterr()

    return run
