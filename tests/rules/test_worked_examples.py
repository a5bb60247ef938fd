"""The publications' worked examples, which the packs carry with the printed figures."""

import pytest

from configurator import Configurator
from configurator.reference.examples import run_example

SHIPPED = Configurator()
EXAMPLES = [
    pytest.param(pack, index, id=f"{pack.name}: {example.name}")
    for pack in SHIPPED.library.rulebook.packs
    for index, example in enumerate(pack.entries.examples)
]


@pytest.mark.parametrize(("pack", "index"), EXAMPLES)
def test_example(pack, index):
    assert run_example(SHIPPED, pack, index).misses == ()
