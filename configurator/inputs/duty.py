"""A duty cycle from a data logger's table."""

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from configurator.inputs.loads import DutyRow
from configurator.inputs.measures import parse_measure
from configurator.inputs.numbers import MeasureError
from configurator.inputs.tables import Row, Table, read_table
from configurator.inputs.units import System, find_unit, unit_of

_KINDS = {"share": "ratio", "duration": "time", "torque": "torque", "speed": "speed", "angle": "angle"}
_OTHER_NAMES = {"rpm": ("speed", "rpm"), "hours": ("duration", "h"), "seconds": ("duration", "s")}
_CLOCKS = ("time", "t", "timestamp")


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

    table = read_table(path, is_header, "the columns torque and speed")
    columns = {
        found[0]: (name, heading.unit or found[1])
        for name, heading in table.headings.items()
        if (found := _column(name))
    }
    rows = table.all_rows()
    if not rows:
        raise table.fault(None, None, "has no rows.")
    values = {field: _values(table, rows, field, *column, system) for field, column in columns.items()}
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


def _values(
    table: Table, rows: list[Row], field: str, name: str, unit: str, system: System | None
) -> list[float]:
    mark = table.decimal_mark(rows, tuple(table.headings)) or ("." if table.delimiter == "," else None)
    least, most = {"torque": (-1e9, 1e9), "speed": (-1e5, 1e5), "angle": (0, 80)}.get(field, (0, 1e12))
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
                raise table.fault(row.line, name, str(error)) from error
        values.append(seen[cell])
    return values


def _equal_steps(table: Table, rows: list[Row]) -> list[float]:
    """A time column could hold durations or clock readings, so only an evenly ticking clock is accepted."""
    for name in table.headings:
        first, _, unit = name.partition("_")
        if first in _CLOCKS and (not unit or find_unit(unit)):
            try:
                times = _values(table, rows, "duration", name, "s", None)
            except ValueError:
                continue
            steps = [later - earlier for earlier, later in pairwise(times)]
            if steps and max(steps) - min(steps) > 0.25 * abs(max(steps)):
                message = "does not rise in equal steps. If it is each row's own time, call it `duration`."
                raise table.fault(None, name, message)
    return [1.0] * len(rows)
