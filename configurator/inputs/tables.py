"""CSV and XLSX tables as people save them, read a row at a time."""

import csv
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import date, time, timedelta
from itertools import chain, islice
from pathlib import Path

from configurator.errors import Fault, InputError
from configurator.inputs.limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS
from configurator.inputs.numbers import DecimalMark, decimal_mark
from configurator.inputs.text import open_text, reading_file, refuse_if_larger

CellValue = str | int | float | bool
Cells = list[CellValue | None]
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_TITLE_ROWS = 30
_UNSEEN = str.maketrans("\u00a0\u202f", "  ", "\x00\x1a\u200b\ufeff")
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


def heading(cell: CellValue | None) -> Heading:
    text = " ".join(unicodedata.normalize("NFKC", str(cell or "")[:200]).split())
    found = re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]])?[\s:*]*", text)
    assert found is not None
    return Heading(re.sub(r"[\s-]+", "_", found[1].lower()), (found[2] or "").strip())


def read_table(
    path: Path, is_header: Callable[[list[str]], bool], wanted: str, *, capped: bool = True
) -> Table:
    """The table whose header `is_header` recognises. Title rows above it and empty rows are skipped."""
    with reading_file(path):
        with path.open("rb") as file:
            start = file.read(4)
        if capped:
            refuse_if_larger(path.stat().st_size, MAX_TABLE_BYTES, path)
        if start == b"\xd0\xcf\x11\xe0":
            raise InputError(Fault("is an old Excel file. Save it as .xlsx or CSV.", file=str(path)))
        readings = (
            _sheets(path) if start == b"PK\x03\x04" else ((mark, _csv_rows(path, mark)) for mark in ",;\t|")
        )
        for delimiter, rows in readings:
            for line, cells in islice(rows, _TITLE_ROWS):
                headings = [heading(cell) for cell in cells]
                names = [one.name for one in headings]
                if is_header(names):
                    if twice := next((name for name in names if name and names.count(name) > 1), None):
                        raise InputError(Fault("heads two columns.", twice, str(path), line))
                    named = {one.name: one for one in headings if one.name}
                    return Table(
                        str(path), named, _named_rows(rows, names, cells, bool(delimiter)), delimiter
                    )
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


def _trimmed(cell: str) -> str | None:
    return cell.translate(_UNSEEN).strip() or None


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
                values: Cells = [_trimmed(cell) for cell in cells]
                if any(values):
                    yield first, values
        except csv.Error as error:
            raise InputError(Fault(f"is not readable as CSV: {error}.", None, str(path), last + 1)) from error


def _sheets(path: Path) -> Iterator[tuple[str, Iterator[tuple[int, Cells]]]]:
    try:
        with zipfile.ZipFile(path) as archive:
            refuse_if_larger(sum(one.file_size for one in archive.infolist()), MAX_TABLE_BYTES, path)
            count = sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
    except zipfile.BadZipFile as error:
        raise InputError(Fault("is a damaged workbook.", file=str(path))) from error
    for index in range(max(count, 1)):
        yield "", _sheet_rows(path, index)


def _sheet_rows(path: Path, index: int) -> Iterator[tuple[int, Cells]]:
    import openpyxl  # slow to import

    try:
        with path.open("rb") as file:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                book = openpyxl.load_workbook(file, read_only=True, data_only=True)
            with closing(book):
                sheet = book.worksheets[index]
                sheet.reset_dimensions()
                for line, cells in enumerate(sheet.iter_rows(values_only=True), 1):
                    values = [_sheet_value(cell) for cell in cells]
                    if any(value is not None for value in values):
                        yield line, values
    except Exception as error:  # openpyxl lets every kind of fault in a workbook through
        raise InputError(
            Fault("is not a readable .xlsx workbook. Save it again, or as CSV.", file=str(path))
        ) from error


def _sheet_value(cell: object) -> CellValue | None:
    if isinstance(cell, date | time | timedelta):
        return f"the date or time {cell}"  # what a spreadsheet makes of 3:1 or 1-1/2; no field accepts it
    return cell if cell is None or isinstance(cell, int | float) else _trimmed(str(cell))
