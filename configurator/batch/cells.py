"""A table's row becomes a request: lists are split, and bare numbers get their heading's unit."""

import re
from collections.abc import Mapping
from typing import Any

from configurator.batch.columns import Column
from configurator.errors import Fault, InputError
from configurator.inputs.documents import parse_document
from configurator.inputs.numbers import NUMBER, DecimalMark, MeasureError, parse_number, tidy
from configurator.inputs.units import unit_of
from configurator.inputs.workbooks import CellValue

_TWO_READINGS = re.compile(r"([-+]? ?)([1-9]\d{0,2}[.,]\d{3})(?![\d.,e]) ?(.*)")
_BARE = re.compile(rf"[-+]? ?{NUMBER}", re.ASCII)
_DIRECTION = re.compile(r"(?<![a-z])(up|down|dn|rising|falling|left|right)[a-z]*\.?")
_PLAIN_NUMBERS = re.compile(r"[\d.,]+( [\d.,]+)+")
_DECIMAL_KINDS = ("ratio", "angle")


def request_of(
    cells: Mapping[str, CellValue], columns: Mapping[str, Column], mark: DecimalMark | None
) -> dict[str, Any]:
    tree: dict[Any, Any] = {}
    faults = []
    filled = {name: columns[name] for name in cells if name in columns}
    paths = [column.path for column in filled.values()]
    for name, column in filled.items():
        try:
            if sum(column.path[: len(path)] == path for path in paths) > 1:
                raise MeasureError("is given twice: another column of this row holds it too.")
            value = _value(cells[name], column, mark)
        except MeasureError as error:
            faults.append(Fault(str(error), column.field))
            continue
        branch = tree
        for step in column.path[:-1]:
            branch = branch.setdefault(step, _Branch())
        branch[column.path[-1]] = value
    if faults:
        raise InputError(*faults)
    return {name: _with_lists(value, name) for name, value in tree.items()}


class _Branch(dict[str | int, Any]):
    """Fields by name, or a list's items by index."""


def _with_lists(value: Any, field: str) -> Any:
    if not isinstance(value, _Branch):
        return value
    inner = {key: _with_lists(item, f"{field}.{key}") for key, item in value.items()}
    indexes = [key for key in inner if isinstance(key, int)]
    if indexes and len(indexes) < len(inner):
        raise InputError(Fault("is given both with and without an index. Fill in one kind.", field))
    return [inner.get(index) for index in range(max(indexes) + 1)] if indexes else inner


def _value(cell: CellValue, column: Column, mark: DecimalMark | None) -> Any:
    if not isinstance(cell, str):
        return _single(cell, column, mark)
    if cell[0] + cell[-1] in ("[]", "{}") and column.path != ("name",):
        try:
            return _each(parse_document(cell).data, column)
        except InputError as error:
            raise MeasureError(error.faults[0].message) from error
    items = _split(cell, column, mark) if column.is_list else [cell]
    values = [_single(item, column, mark) if item else None for item in items]
    return values if len(values) > 1 else values[0]


def _each(data: Any, column: Column) -> Any:
    """Within brackets, numbers are read as in a request's own file."""
    if isinstance(data, dict):
        return {key: _each(value, column) for key, value in data.items()}
    if isinstance(data, list):
        return [_each(value, column) for value in data]
    return data if data is None else _single(data, column, None)


def _split(cell: str, column: Column, mark: DecimalMark | None) -> list[str]:
    if re.search("[;|\n]", cell):
        return [item.strip() for item in re.split("[;|\n]", cell.strip(";|"))]
    items = [item.strip() for item in re.split(r"(?<!\d),|,(?!\d)", cell.strip(","))]
    if (
        len(items) == 1
        and (column.whole_numbers or column.kind == "ratio")
        and _PLAIN_NUMBERS.fullmatch(cell)
    ):
        items = cell.split()
    return [part for item in items for part in _at_close_commas(item, column, mark)]


def _at_close_commas(item: str, column: Column, mark: DecimalMark | None) -> list[str]:
    """A comma between two digits parts two values, or is the decimal mark of one."""
    if "," not in item or not (column.kind or column.whole_numbers):
        return [item]
    if column.whole_numbers or (column.kind in _DECIMAL_KINDS and "." in item):
        return item.split(",")
    if mark == "," and column.kind != "angle":  # the phasing 0,90 is hardly 0.9°
        return [item]
    raise MeasureError(
        f"'{item}' could be one number or several. Put | between values, and write a decimal point."
    )


def _single(cell: CellValue, column: Column, mark: DecimalMark | None) -> CellValue:
    if isinstance(cell, bool) or not (column.kind or column.unit):
        return cell
    if not isinstance(cell, str):
        return f"{_clear(f'{cell:.15g}')} {column.unit}" if column.unit else cell
    if column.holds_tubes:
        return f"{cell} {column.unit}" if re.fullmatch(r"[\d\s.,/x×*]+", cell, re.IGNORECASE) else cell
    text = tidy(cell)
    if column.unit and _BARE.fullmatch(_DIRECTION.sub("", text).strip(" ,")):
        cell = text = f"{text} {column.unit}"
    return _by_decimal_mark(text, column, mark) or cell


def _by_decimal_mark(text: str, column: Column, mark: DecimalMark | None) -> str | None:
    """1,400 or 1.400 as the table's other numbers settle it; None leaves it to the request's own reading."""
    found = _TWO_READINGS.fullmatch(text)
    if not found or mark is None or column.kind is None or column.kind in _DECIMAL_KINDS:
        return None
    sign, digits, spelling = found.groups()
    unit = unit_of(spelling, column.kind)
    if (unit.grouping == "decimal" if unit else spelling) or (mark == "unclear" and "." in digits):
        return None
    return f"{sign}{_clear(str(parse_number(digits, mark)))} {spelling}".strip()


def _clear(number: str) -> str:
    """1.1250 cannot be taken for 1125."""
    return f"{number}0" if _TWO_READINGS.fullmatch(number) else number
