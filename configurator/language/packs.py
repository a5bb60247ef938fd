"""A rule pack as it is written in YAML."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from configurator.inputs.documents import Document
from configurator.language.tables import Match

Basis = Literal["published", "corrected", "derived", "estimate", "user"]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


def _short_form(key: str) -> BeforeValidator:
    return BeforeValidator(lambda raw: raw if isinstance(raw, dict) else {key: raw})


class ParameterEntry(_Strict):
    value: str | None = None  # none: unknown until a request gives it
    unit: str | None = None
    says: str = ""
    source: str = ""
    basis: Basis = "published"


class QuantityEntry(_Strict):
    formula: str = Field(alias="is")
    unit: str | None = None
    when: str | None = None
    says: str = ""  # a quantity that says what it is appears in results
    source: str = ""
    assumes: str = ""
    replaces: bool = False


class TableKey(_Strict):
    unit: str = ""
    match: Match


class TableRow(_Strict):
    value: str | list[str | None]
    basis: Basis = "published"
    note: str = ""


class TableEntry(_Strict):
    unit: str = ""
    says: str = ""
    source: str = ""
    keys: list[TableKey] = Field(default=[], max_length=2)  # none: looked up by name
    columns: list[str] = []
    rows: dict[str, Annotated[TableRow, _short_form("value")]] = Field(min_length=1)


class RuleEntry(_Strict):
    id: str = Field(pattern=r"^[\w.-]+$")
    each: Literal["shaft", "joint", "bearing"] | None = Field(default=None, alias="for")
    says: str = ""
    when: str | None = None
    require: str
    severity: Literal["limit", "advice"] = "limit"
    gate: bool = False  # decides what is on offer: the solver always holds it, and it never "binds"
    message: str = ""
    source: str = ""


class NeedEntry(_Strict):
    """An input without which the request is refused."""

    field: str
    when: str | None = None
    require: str
    says: str


class NoteEntry(_Strict):
    """A line for the result's assumptions."""

    when: str | None = None
    says: str


class ExampleEntry(_Strict):
    name: str
    source: str = ""
    run: Literal["check", "solve"] = "check"
    request: dict[str, Any]
    expect: dict[str, Any] = Field(min_length=1)
    tolerance: float = Field(default=0.01, ge=0)


class PackEntries(_Strict):
    format: int = Field(default=1, ge=1, le=1)
    title: str = ""
    when: str | None = None
    parameters: dict[str, Annotated[ParameterEntry, _short_form("value")]] = {}
    tables: dict[str, TableEntry] = {}
    quantities: dict[str, Annotated[list[QuantityEntry], BeforeValidator(
        lambda raw: raw if isinstance(raw, list) else [raw if isinstance(raw, dict) else {"is": raw}]
    )]] = {}  # fmt: skip
    rules: list[RuleEntry] = []
    needs: list[NeedEntry] = []
    notes: list[NoteEntry] = []
    examples: list[ExampleEntry] = []


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    entries: PackEntries
    document: Document
    shipped: bool


def read_pack(document: Document, name: str, *, shipped: bool) -> Pack:
    try:
        return Pack(name, PackEntries.model_validate(document.data), document, shipped)
    except ValidationError as error:
        raise document.error(error) from error
