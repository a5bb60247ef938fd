"""The user's price list, in exact decimals."""

import hashlib
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from configurator.errors import Fault, InputError, suggest
from configurator.inputs.measures import parse_measure
from configurator.inputs.numbers import DecimalMark, MeasureError, parse_number
from configurator.inputs.tables import Row, Table, read_table

_METRES = {"m": Decimal(1), "ft": Decimal("0.3048"), "in": Decimal("0.0254"), "mm": Decimal("0.001")}
_PER = {
    **dict.fromkeys(("each", "ea", "pc", "pcs", "piece", "stück", "stk"), "each"),
    **dict.fromkeys(("m", "metre", "meter"), "m"),
    **dict.fromkeys(("ft", "foot", "feet"), "ft"),
    **dict.fromkeys(("in", "inch"), "in"),
    "mm": "mm",
}
_SIGNS = {"€": "EUR", "£": "GBP"}
_MONEY = re.compile(r"([A-Za-z]{3}|[€£$])?\s*(.*?)(?:[.,]-)?\s*([A-Za-z]{3}|[€£$])?", re.DOTALL)


@dataclass(frozen=True)
class Price:
    part: str
    amount: Decimal
    per: str | None  # "each" or a unit of length; None where the list does not say
    mass: float | None  # kg, on the same basis
    line: int

    @property
    def metres(self) -> Decimal:
        return _METRES.get(self.per or "", Decimal(1))


@dataclass(frozen=True, eq=False)
class PriceList:
    name: str
    currency: str
    rows: tuple[Price, ...]

    @property
    def digest(self) -> str:
        content = sorted(
            (row.part, f"{row.amount.normalize():f}", str(row.per), str(row.mass)) for row in self.rows
        )
        return hashlib.sha256(repr((self.currency, content)).encode()).hexdigest()

    def fault(self, row: Price, column: str, message: str) -> InputError:
        return InputError(Fault(message, column, self.name, row.line))


def read_prices(path: Path) -> PriceList:
    table = read_table(path, lambda names: {"part", "price"} <= set(names), "the columns part and price")
    rows = table.all_rows()
    mark = table.decimal_mark(rows, ("price", "mass"))
    heading_currency = table.headings["price"].unit
    currencies = {_currency(heading_currency): rows[0].line} if heading_currency and rows else {}
    prices = []
    for row in rows:
        if "price" not in row.cells:
            continue  # a sub-heading, or a part that is not priced
        price, named = _price(table, row, mark)
        prices.append(price)
        for currency in named:
            currencies.setdefault(currency, row.line)
    if not prices:
        raise table.fault(None, None, "holds no prices.")
    if len(currencies) > 1 and any(code.endswith("D") for code in currencies):
        currencies.pop("$", None)
    if len(currencies) > 1:
        message = f"mixes {' and '.join(currencies)}. A price list has one currency."
        raise table.fault(list(currencies.values())[1], "currency", message)
    return PriceList(table.name, next(iter(currencies), "unstated"), tuple(prices))


def _currency(text: object) -> str:
    return _SIGNS.get(str(text), str(text).upper())


def _price(table: Table, row: Row, mark: DecimalMark | None) -> tuple[Price, list[str]]:
    cells = row.cells
    if "part" not in cells:
        raise table.fault(row.line, "part", "is empty, but the row has a price.")
    raw, named = cells["price"], [cells.get("currency")]
    if isinstance(raw, str) and (money := _MONEY.fullmatch(raw)):
        raw, named = money[2] or raw, [*named, money[1], money[3]]
    per = str(cells.get("per", "")).lower().removeprefix("per ").strip("/. ")
    if per and per not in _PER:
        raise table.fault(
            row.line, "per", f"'{cells['per']}' is not known. {suggest(per, ['each', *_METRES])}"
        )
    column = "price"
    try:
        amount = parse_number(raw, mark)
        if not 0 <= amount < 10**9:
            raise MeasureError(f"'{cells['price']}' is not a possible price.")
        column = "mass"
        mass = _mass(cells["mass"], table.headings["mass"].unit, mark) if "mass" in cells else None
    except MeasureError as error:
        raise table.fault(row.line, column, str(error)) from error
    part = cells["part"]
    name = f"{part:.12g}" if isinstance(part, float) else str(part)
    return Price(name, amount, _PER.get(per), mass, row.line), [_currency(one) for one in named if one]


def _mass(raw: object, unit: str, mark: DecimalMark | None) -> float:
    text = re.sub(r"\s*/\s*(m|ft|in)$", "", raw) if isinstance(raw, str) else raw
    try:
        mass = parse_measure(text, "mass", unit=unit, mark=mark).value
    except MeasureError as error:
        cause = str(error).replace("or set `units: metric` or `units: us`", "or head the column `mass (kg)`")
        raise MeasureError(cause) from error
    if not 0 < mass < 1e6:
        raise MeasureError(f"'{raw}' is not a possible mass.")
    return mass
