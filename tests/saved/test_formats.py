"""Files as each release wrote and read them must open, whole, in every later one."""

import json
from pathlib import Path

import pytest

from configurator import Configurator, Result
from configurator.batch.replay import replay_result

FORMATS = sorted(Path(__file__).parent.glob("format-*"))


def holds_all_of(new, old):
    """A later release may add keys."""
    if isinstance(old, dict):
        return all(holds_all_of(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds_all_of, new, old))
    return new == old


@pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
def test_saved_files_open(folder):
    own = Configurator(folder / "prices.csv", folder / "catalog.yaml", folder / "rules.yaml")
    saved = json.loads((folder / "result.json").read_text(encoding="utf-8"))
    assert holds_all_of(Result.model_validate(saved).model_dump(mode="json"), saved)
    assert replay_result(own, saved).status == "unchanged"
    result = own.solve(folder / "request.yaml")
    assert result.design.series == "HOUSE200"
    assert max(shaft.length for shaft in result.geometry.shafts) <= 1700
    assert result.cost == pytest.approx(2 * 700 + 120 + 3.0105 * 64.20, abs=0.3)
