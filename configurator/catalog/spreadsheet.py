"""A catalogue kept as a table: one row for each series, one column for each field."""

from pathlib import Path
from typing import Any

from configurator.inputs.documents import Document
from configurator.inputs.tables import read_table
from configurator.inputs.yaml_text import Location

_NAMES = ("series", "name")
_STRUCTURE = ("family", "variant", "like")


def table_as_document(path: Path) -> Document:
    """The document that the same catalogue would be in YAML."""
    table = read_table(
        path, lambda names: len(names) > 1 and any(name in _NAMES for name in names), "a column named series"
    )
    rows = table.all_rows()
    if not rows:
        raise table.fault(None, None, "holds no series.")
    mark = table.decimal_mark(rows, tuple(set(table.headings) - {*_NAMES, *_STRUCTURE}))
    series, lines = [], dict[Location, int]()
    for index, row in enumerate(rows):
        lines["series", index] = row.line
        entry: dict[str, Any] = {}
        origin = {key: row.cells[key] for key in ("source", "basis", "note") if key in row.cells}
        for name, cell in row.cells.items():
            if name in (*_NAMES, *_STRUCTURE):
                entry["name" if name in _NAMES else name] = cell
            elif name in ("tube", "tubes"):
                unit = table.headings[name].unit
                entry["tubes"] = [
                    f"{size} {unit}" if size[-1:].isdigit() else size
                    for size in map(str.strip, str(cell).split("|"))
                ]
            elif name not in origin:
                entry[name] = {"value": cell, "unit": table.headings[name].unit, "mark": mark, **origin}
        series.append(entry)
    return Document({"series": series}, str(path), path.parent, lines)
