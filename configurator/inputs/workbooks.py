"""A workbook's cells as its user sees them, read a row at a time."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date, time, timedelta
from itertools import repeat
from pathlib import Path
from typing import Any

from configurator.errors import Fault, InputError
from configurator.inputs.limits import MAX_TABLE_BYTES
from configurator.inputs.text import refuse_if_larger, trimmed

CellValue = str | int | float | bool
Cells = list[CellValue | None]
DATE = "the date or time "  # what a spreadsheet makes of 3:1 or 1-1/2; no field accepts it
_NOT_CALCULATED = "a formula with no saved value"
_FORMULA_ALONE = re.compile(rb"(?:</f>|<f [^<>]*/>)\s*(?:<v ?/>|<v></v>|</c>)")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')


class Percentage(float):
    """The 0.67 of a cell that shows 67%."""


def sheets(path: Path) -> Iterator[Iterator[tuple[int, Cells]]]:
    """For each sheet, its rows that are not empty, with their numbers."""
    try:
        with zipfile.ZipFile(path) as archive:
            refuse_if_larger(sum(one.file_size for one in archive.infolist()), MAX_TABLE_BYTES, path)
            count = sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
    except zipfile.BadZipFile as error:
        raise InputError(Fault("is a damaged workbook.", file=str(path))) from error
    for index in range(max(count, 1)):
        yield _rows(path, index)


@contextmanager
def _sheet(path: Path, index: int, *, formulas: bool = False) -> Iterator[Any]:
    import openpyxl  # slow to import

    with path.open("rb") as file:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(file, read_only=True, data_only=not formulas)
        with closing(book):
            book.worksheets[index].reset_dimensions()
            yield book.worksheets[index]


def _rows(path: Path, index: int) -> Iterator[tuple[int, Cells]]:
    try:
        with _sheet(path, index) as sheet:
            merged, lacks_values = _survey(sheet)
            formulas = _formula_columns(path, index) if lacks_values else repeat(set[int]())
            spanning: dict[int, tuple[int, CellValue | None]] = {}  # by column: last row, value
            for line, (cells, computed) in enumerate(zip(sheet.iter_rows(), formulas, strict=False), 1):
                values = [_value(cell, column in computed) for column, cell in enumerate(cells)]
                if all(value is None for value in values):
                    continue
                for column, last in merged.get(line, {}).items():
                    spanning[column] = last, values[column] if column < len(values) else None
                for column, (last, value) in spanning.items():
                    if line <= last:
                        values += [None] * (column + 1 - len(values))
                        values[column] = value
                yield line, values
    except Exception as error:  # openpyxl lets every kind of fault in a workbook through
        message = "is not a readable .xlsx workbook. Save it again, or as CSV."
        raise InputError(Fault(message, file=str(path))) from error


def _survey(sheet: Any) -> tuple[dict[int, dict[int, int]], bool]:
    """What openpyxl would pass off as empty cells when it streams.

    The cells merged downwards (first row, column, last row), and whether any formula lacks its value.
    """
    from openpyxl.utils import column_index_from_string

    merged: dict[int, dict[int, int]] = {}
    lacks_values, text = False, b""
    with sheet._get_source() as xml:
        while block := xml.read(1 << 20):
            text = text[-200:] + block
            lacks_values = lacks_values or bool(_FORMULA_ALONE.search(text))
            for letters, first, last in _MERGED.findall(text):
                merged.setdefault(int(first), {})[column_index_from_string(letters.decode()) - 1] = int(last)
    return merged, lacks_values


def _formula_columns(path: Path, index: int) -> Iterator[set[int]]:
    with _sheet(path, index, formulas=True) as sheet:
        for cells in sheet.iter_rows():
            yield {column for column, cell in enumerate(cells) if cell.data_type == "f"}


def _value(cell: Any, is_formula: bool) -> CellValue | None:
    value = cell.value
    if value is None:
        return _NOT_CALCULATED if is_formula and cell.data_type != "str" else None  # "str": it gave ""
    if isinstance(value, date | time | timedelta):
        return f"{DATE}{value}"
    if not isinstance(value, int | float):
        return trimmed(str(value))
    scales = not isinstance(value, bool) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
    return Percentage(value) if scales else value
