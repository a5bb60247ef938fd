"""What an evaluation has read: the source of a result's assumptions."""

from dataclasses import dataclass, field
from typing import Any

from configurator.catalog.parts import Cell
from configurator.evaluation.picks import Fitted
from configurator.language.rulebook import Definition
from configurator.language.tables import Entry


@dataclass
class Trace:
    inputs: set[str] = field(default_factory=set)
    built_ins: set[str] = field(default_factory=set)
    parameters: dict[str, None] = field(default_factory=dict)
    cells: dict[tuple[str, str], Cell] = field(default_factory=dict)  # by the part's name and the field
    entries: dict[tuple[str, Entry], None] = field(default_factory=dict)  # with their table's name
    definitions: dict[tuple[str, int, int], Definition] = field(
        default_factory=dict
    )  # by name, item and position

    def add_cell(self, part: Any, name: str) -> None:
        if cell := part.cells.get(name):
            self.cells[f"{part.series.name} tube" if isinstance(part, Fitted) else part.name, name] = cell
