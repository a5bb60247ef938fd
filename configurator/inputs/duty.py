"""A duty cycle from a data logger's table."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import pairwise
from pathlib import Path

from configurator.inputs.loads import DutyRow
from configurator.inputs.measures import parse_measure
from configurator.inputs.numbers import DecimalMark, MeasureError
from configurator.inputs.tables import Row, Table, read_table
from configurator.inputs.units import System, find_unit, unit_of

_KINDS = {"share": "ratio", "duration": "time", "torque": "torque", "speed": "speed", "angle": "angle"}
_OTHER_NAMES = {
    "rpm": ("speed", "rpm"), "hours": ("duration", "h"), "minutes": ("duration", "min"),
    "seconds": ("duration", "s"), "percent": ("share", "%"), "%": ("share", "%"), "fraction": ("share", ""),
}  # fmt: skip
_CLOCKS = ("time", "t", "timestamp")
_TIME_OF_DAY = re.compile(r"(?<![\d:+-])(\d{1,2}):(\d\d):(\d\d(?:[.,]\d+)?)")


def _column(name: str) -> tuple[str, str] | None:
    """'torque_nm' is the torque, in Nm."""
    field, _, unit = name.partition("_")
    if field in _KINDS and (not unit or unit_of(unit.replace("_", ""), _KINDS[field])):
        return field, unit.replace("_", "")
    return _OTHER_NAMES.get(name)


def read_duty_log(path: Path, system: System | None) -> tuple[DutyRow, ...]:
    """Rows count by `share` or `duration`; with neither column they are equal steps of time."""

    def is_header(names: list[str]) -> bool:
        return {"torque", "speed"} <= {found[0] for found in map(_column, names) if found}

    table = read_table(path, is_header, "the columns torque and speed", matters=_column)
    rows = [row for row in table.all_rows() if not row.is_total()]
    columns = _columns(table)
    if "angle" in columns and not any(columns["angle"][0] in row.cells for row in rows):
        del columns["angle"]
    if not rows:
        raise table.fault(None, None, "has no rows.")
    mark = table.decimal_mark(rows, tuple(name for name, _ in columns.values()))
    mark = mark or ("." if table.delimiter == "," else None)
    values = {field: _values(table, rows, field, *column, system, mark) for field, column in columns.items()}
    weights = values.get("share") or values.get("duration") or _equal_steps(table, rows)
    whole = sum(weights)
    if whole <= 0:
        raise table.fault(None, None, "its rows take no time at all.")
    if "share" in values and abs(whole - 1) > 0.015 and abs(whole - 100) > 1.5:
        raise table.fault(None, "share", f"adds up to {whole:.4g}, which is neither 1 nor 100 %.")
    angles: Sequence[float | None] = values.get("angle") or [None for _ in rows]
    return tuple(
        DutyRow.model_construct(share=weight / whole, torque=torque, speed=speed, angle=angle)
        for weight, torque, speed, angle in zip(
            weights, values["torque"], values["speed"], angles, strict=True
        )
    )


def _columns(table: Table) -> dict[str, tuple[str, str]]:
    """Each field's column and unit. Other channels are ignored, unless they look like a field misspelt."""
    columns: dict[str, tuple[str, str]] = {}
    for name, heading in table.headings.items():
        if found := _column(name):
            if found[0] in columns:
                raise table.fault(
                    None, name, f"gives the {found[0]}, as `{columns[found[0]][0]}` does. Keep one."
                )
            columns[found[0]] = name, heading.unit or found[1]
    lacking = [] if {"share", "duration"} & set(columns) else ["share", "duration"]
    lacking += [] if "angle" in columns else ["angle"]
    for name in table.headings:
        if meant := get_close_matches(name.partition("_")[0], lacking, n=1, cutoff=0.85):
            raise table.fault(None, name, f"would be ignored. Did you mean '{meant[0]}'?")
    return columns


def _values(
    table: Table,
    rows: list[Row],
    field: str,
    name: str,
    unit: str,
    system: System | None,
    mark: DecimalMark | None,
) -> list[float]:
    least, most = {"torque": (-1e9, 1e9), "speed": (-1e5, 1e5), "angle": (0, 80)}.get(field, (0, 1e18))
    values = []
    seen: dict[object, float] = {}
    for row in rows:
        cell = row.cells.get(name)
        if cell not in seen:
            try:
                if cell is None:
                    raise MeasureError("is empty.")
                seen[cell] = parse_measure(cell, _KINDS[field], system, unit=unit, mark=mark).value
                if not least <= seen[cell] <= most:
                    raise MeasureError(f"'{cell}' is not possible here.")
            except MeasureError as error:
                cause = str(error).replace("; or set", f"; head the column `{field} (unit)`, or set")
                raise table.fault(row.line, name, cause) from error
        values.append(seen[cell])
    return values


def _equal_steps(table: Table, rows: list[Row]) -> list[float]:
    """A time column could hold durations or clock readings, so only an evenly ticking clock is accepted."""
    for name in table.headings:
        first, _, unit = name.partition("_")
        if first in _CLOCKS and (not unit or find_unit(unit)) and not _ticks_evenly(table, rows, name):
            message = "does not rise in equal steps. If it is each row's own time, call it `duration`."
            raise table.fault(None, name, message)
    return [1.0] * len(rows)


def _ticks_evenly(table: Table, rows: list[Row], name: str) -> bool:
    readings = [found for row in rows if (found := _TIME_OF_DAY.search(str(row.cells.get(name))))]
    if len(readings) == len(rows):
        times = [3600 * int(one[1]) + 60 * int(one[2]) + float(one[3].replace(",", ".")) for one in readings]
        steps = [(later - earlier) % 86_400 for earlier, later in pairwise(times)]
        if set(steps) <= {0, 1}:  # several samples to each tick
            return True
    else:
        mark = table.decimal_mark(rows, (name,))
        times = _values(table, rows, "duration", name, "s", None, mark if mark in (".", ",") else None)
        steps = [later - earlier for earlier, later in pairwise(times)]
        if len(steps) == 1 and times[0] and steps[0]:  # any two durations look like a clock
            return False
    return not steps or (min(steps) >= 0 and max(steps) - min(steps) <= 0.25 * max(steps))
