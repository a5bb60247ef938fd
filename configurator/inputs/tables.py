"""CSV and XLSX tables as people save them, read a row at a time."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from configurator.errors import Fault, InputError
from configurator.inputs.limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS
from configurator.inputs.numbers import DecimalMark, decimal_mark
from configurator.inputs.text import open_text, reading_file, refuse_if_larger, trimmed
from configurator.inputs.units import find_unit
from configurator.inputs.workbooks import Cells, CellValue, Percentage, sheets

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_TITLE_ROWS = 30
_TOTAL = re.compile(r"((grand|sub)[ -]?)?totals?:?|(zwischen|gesamt)?summe:?|sum:?|gesamt:?", re.IGNORECASE)
_CURRENCY = re.compile(r"US\$|[€£$]|EUR|USD|GBP|CHF")
_END = "\uffff"  # a line fed after the last; it lands in a cell if a quote is left open


@dataclass(frozen=True)
class Heading:
    name: str  # lower case, with underscores for spaces
    unit: str  # from "Torque (Nm)" or "Torque [Nm]"


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, CellValue]  # by heading; empty cells are left out
    stray: bool = False  # it has a value under no heading

    def is_total(self, label: str | None = None) -> bool:
        """Whether it sums up other rows. Where it has a cell under `label`, only that cell can say so."""
        cells = [self.cells[label]] if label in self.cells else self.cells.values()
        return any(isinstance(cell, str) and _TOTAL.fullmatch(cell) for cell in cells)


@dataclass(frozen=True)
class Table:
    name: str
    headings: dict[str, Heading]
    rows: Iterator[Row]
    delimiter: str  # empty for a workbook

    def fault(self, line: int | None, column: str | None, message: str) -> InputError:
        return InputError(Fault(message, column, self.name, line))

    def all_rows(self) -> list[Row]:
        rows = list(islice(self.rows, MAX_TABLE_ROWS + 1))
        if len(rows) > MAX_TABLE_ROWS:
            raise self.fault(None, None, f"has more than {MAX_TABLE_ROWS:,} rows.")
        if stray := next((row for row in rows if row.stray), None):
            raise self.fault(stray.line, None, STRAY_VALUE)
        return rows

    def decimal_mark(self, rows: list[Row], columns: tuple[str, ...]) -> DecimalMark | None:
        """Semicolons and tabs are what a spreadsheet writes where the comma may be the decimal mark."""
        shown = decimal_mark({row.cells.get(column) for row in rows for column in columns})
        return shown or (None if self.delimiter in ("", ",") else "unclear")


STRAY_VALUE = "has a value under no heading. Is there a comma in a number that is not in quotes?"


def _with_units(table: Table, matters: Callable[[str], object]) -> Table:
    """A first row with only units, in the columns that matter, belongs to the headings."""
    start, headings = list(islice(table.rows, 1)), dict(table.headings)
    units = {
        name: str(cell).strip("()[]-–— ")
        for row in start
        for name, cell in row.cells.items()
        if matters(name) and not row.stray and heading(cell) != headings[name]  # else merged with its heading
    }
    if units and all(_is_unit(unit) for unit in units.values() if unit):
        line = start.pop().line
        for name, unit in units.items():
            stated = headings[name].unit
            if not stated:
                headings[name] = Heading(name, unit)
            elif unit and (find_unit(unit) != find_unit(stated) if find_unit(unit) else unit not in stated):
                raise table.fault(line, name, f"is in {unit} here, but in {stated} by its heading.")
    rows: Iterator[Row] = chain(start, table.rows)
    if in_percent := [name for name, one in headings.items() if one.unit == "%"]:
        rows = (_as_shown(row, in_percent) for row in rows)
    return replace(table, headings=headings, rows=rows)


def _as_shown(row: Row, in_percent: list[str]) -> Row:
    """Under the unit %, a workbook's 67% is 67 and not 0.67."""
    shown = {name: 100 * cell for name in in_percent if isinstance(cell := row.cells.get(name), Percentage)}
    return replace(row, cells=row.cells | shown)


def _is_unit(text: str) -> bool:
    return bool(find_unit(text) or _CURRENCY.fullmatch(text))


def heading(cell: CellValue | None) -> Heading:
    text = " ".join(unicodedata.normalize("NFKC", str(cell or "")[:200]).split())
    found = re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]])?[\s:*]*", text)
    assert found is not None
    return Heading(re.sub(r"[\s-]+", "_", found[1].lower()), (found[2] or "").strip())


def read_table(
    path: Path,
    is_header: Callable[[list[str]], bool],
    wanted: str,
    *,
    matters: Callable[[str], object] = bool,
    capped: bool = True,
) -> Table:
    """The table whose header `is_header` recognises. Title rows above it and empty rows are skipped.

    `matters` tells the columns that will be read from those that will be ignored.
    """
    with reading_file(path):
        with path.open("rb") as file:
            start = file.read(4)
        if capped:
            refuse_if_larger(path.stat().st_size, MAX_TABLE_BYTES, path)
        if start == b"\xd0\xcf\x11\xe0":
            raise InputError(Fault("is an old Excel file. Save it as .xlsx or CSV.", file=str(path)))
        readings = (
            (("", rows) for rows in sheets(path))
            if start == b"PK\x03\x04"
            else ((mark, _csv_rows(path, mark)) for mark in ",;\t|")
        )
        for delimiter, rows in readings:
            for line, cells in islice(rows, _TITLE_ROWS):
                headings = [heading(cell) for cell in cells]
                names = [one.name for one in headings]
                if is_header(names):
                    if twice := next((name for name in names if name and names.count(name) > 1), None):
                        raise InputError(Fault("heads two columns.", twice, str(path), line))
                    named = {one.name: one for one in headings if one.name}
                    body = _named_rows(rows, names, cells, bool(delimiter))
                    return _with_units(Table(str(path), named, body, delimiter), matters)
    raise InputError(Fault(f"has no header row with {wanted}.", file=str(path)))


def _named_rows(
    rows: Iterator[tuple[int, Cells]], names: list[str], header: Cells, can_shift: bool
) -> Iterator[Row]:
    """In CSV a value beyond the last heading means that cells have shifted. In a workbook it is a remark."""
    width = max((index + 1 for index, name in enumerate(names) if name), default=0)
    for line, cells in rows:
        if cells[:width] != header[:width]:  # a long export repeats it on every page
            given = {
                name: cell for name, cell in zip(names, cells, strict=False) if name and cell is not None
            }
            stray = can_shift and any(cell is not None for cell in cells[width:])
            if given or stray:
                yield Row(line, given, stray)


def _csv_rows(path: Path, delimiter: str) -> Iterator[tuple[int, Cells]]:
    with reading_file(path), open_text(path) as file:
        reader = csv.reader(chain(file, [_END]), delimiter=delimiter, skipinitialspace=True)
        last = 0
        try:
            for cells in reader:
                first, last = last + 1, reader.line_num
                if cells and cells[-1].endswith(_END):
                    if cells != [_END]:
                        raise InputError(Fault("opens a quote that is never closed.", None, str(path), first))
                    return
                values: Cells = [trimmed(cell) for cell in cells]
                if any(values):
                    yield first, values
        except csv.Error as error:
            raise InputError(Fault(f"is not readable as CSV: {error}.", None, str(path), last + 1)) from error
