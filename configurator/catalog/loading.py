"""Loads the shipped catalogues, then the user's, which add parts and override values."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from configurator import shipped
from configurator.catalog.cells import At, CatalogFile, FieldSpec
from configurator.catalog.hardware import read_fitments, read_reference_table
from configurator.catalog.parts import (
    Bearing,
    Catalog,
    Cell,
    Family,
    Fitment,
    ReferenceTable,
    Series,
    Tube,
    name_key,
)
from configurator.catalog.prices import read_prices
from configurator.catalog.pricing import with_prices
from configurator.catalog.spreadsheet import table_as_document
from configurator.errors import suggest
from configurator.inputs.documents import Document, read_document
from configurator.inputs.fields import slug
from configurator.inputs.measures import parse_flag
from configurator.inputs.request import APPLICATIONS
from configurator.inputs.sizes import parse_tube
from configurator.inputs.tables import TABLE_SUFFIXES

_SECTIONS = {"series": "fields", "tube": "tube_fields", "bearing": "bearing_fields"}
_FILE_KEYS = (
    "format", "order", "family", "title", "maker", "method", "applications", "default", "source",
    *_SECTIONS.values(), "every_series", "series", "bearings", "tubes", "hardware", "tables",
)  # fmt: skip
_ORIGIN = ("basis", "source", "note", "printed")
_STRUCTURE = ("name", "aliases", "family", "variant", "variants", "tubes", "like")


def load_catalog(extra: Sequence[Path] = (), prices: Path | None = None) -> Catalog:
    own = [
        table_as_document(path) if path.suffix.lower() in TABLE_SUFFIXES else read_document(path)
        for path in extra
    ]
    catalog = _build(own) if own else _shipped_catalog()
    return with_prices(catalog, read_prices(prices)) if prices else catalog


@cache
def _shipped_documents() -> list[Document]:
    paths = sorted(
        shipped.CATALOGS.rglob("*.yaml"), key=lambda path: (len(path.parts), path.name != "common.yaml", path)
    )
    return sorted(map(read_document, paths), key=lambda document: int(document.data.get("order", 0)))


@cache
def _shipped_catalog() -> Catalog:
    return _build([])


def _build(own: Sequence[Document]) -> Catalog:
    builder = _Builder()
    documents = [*_shipped_documents(), *own]
    for document in documents:
        data = document.data if isinstance(document.data, dict) else {}
        source = str(data.get("source") or Path(document.name or "").name)
        builder.read(CatalogFile(document, document not in own, source))
    contents = json.dumps([document.data for document in documents], default=str)
    return builder.catalog(hashlib.sha256(contents.encode()).hexdigest())


class _Builder:
    def __init__(self) -> None:
        self.specs: dict[str, dict[str, FieldSpec]] = {part: {} for part in _SECTIONS}
        self.families: dict[str, Family] = {}
        self.defaults: dict[str, dict[str, Cell]] = {}
        self.series: dict[str, list[Series]] = {}
        self.aliases: dict[str, str] = {}
        self.bearings: dict[str, Bearing] = {}
        self.special_tubes: dict[str, Tube] = {}
        self.tables: dict[str, ReferenceTable] = {}
        self.fitments: list[Fitment] = []
        self.declared: set[str] = set()

    def catalog(self, digest: str) -> Catalog:
        order = list(self.families)
        rows = sorted(
            (one for variants in self.series.values() for one in variants),
            key=lambda one: order.index(one.family),
        )
        fields = {
            part: {name: spec.kind for name, spec in specs.items()} for part, specs in self.specs.items()
        }
        meanings = {
            part: {name: spec.says for name, spec in specs.items()} for part, specs in self.specs.items()
        }
        return Catalog(
            self.families, tuple(rows), tuple(self.bearings.values()), tuple(self.special_tubes.values()),
            self.tables, fields, None, digest, tuple(self.fitments), meanings,
        )  # fmt: skip

    def read(self, file: CatalogFile) -> None:
        data = file.mapping(file.document.data or [], (), _FILE_KEYS)
        if str(data.get("format", 1)) != "1":
            raise file.refuse(("format",), "is newer than this release can read.")
        self._declare_fields(file, data)
        family = self._family(file, data) if "family" in data else None
        seen: set[tuple[str, str | None]] = set()
        for at, row in file.items(data.get("series"), ("series",)):
            self._series(file, file.mapping(row, at), at, family, seen)
        for at, row in file.items(data.get("bearings"), ("bearings",)):
            name = str(slug(file.text(file.mapping(row, at).get("name"), (*at, "name"))))
            old = self.bearings[name].cells if name in self.bearings else {}
            self.bearings[name] = Bearing(
                name, {**old, **self._cells(file, {**row, "name": name}, at, "bearing")}
            )
        for at, row in file.items(data.get("tubes"), ("tubes",)):
            tube = self._tube(file, row, at)
            old = self.special_tubes[tube.name].cells if tube.name in self.special_tubes else {}
            self.special_tubes[tube.name] = replace(tube, cells={**old, **tube.cells})
        self.fitments += read_fitments(file, data.get("hardware"), ("hardware",), self.specs["series"], {})
        for name, table in file.mapping(data.get("tables"), ("tables",)).items():
            self.tables[name] = read_reference_table(file, table, ("tables", name))

    def _declare_fields(self, file: CatalogFile, data: Mapping[str, Any]) -> None:
        self.declared = set()
        for part, section in _SECTIONS.items():
            for name, raw in file.mapping(data.get(section), (section,)).items():
                spec, old = file.field(raw, (section, name)), self.specs[part].get(name)
                if old and old.kind != spec.kind:
                    raise file.refuse((section, name), f"is already a field, in {old.unit}.")
                self.specs[part][name] = replace(spec, says=spec.says or (old.says if old else ""))
                self.declared.add(f"{part}.{name}")

    def _cells(self, file: CatalogFile, row: Mapping[str, Any], at: At, part: str) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for name, raw in file.mapping(row, at).items():
            cells |= file.cells({name: raw}, at, self.specs[part], f"{part}.{name}" in self.declared)
        return cells

    def _family(self, file: CatalogFile, data: Mapping[str, Any]) -> str:
        name = str(slug(file.text(data["family"], ("family",))))
        if name not in self.families:
            methods = list(dict.fromkeys(one.method for one in self.families.values()))
            method = str(slug(file.text(data.get("method"), ("method",))))
            if not file.shipped and method not in methods:
                raise file.refuse(
                    ("method",), f"no pack has the rules of '{method}'. {suggest(method, methods)}"
                )
            applications = tuple(
                str(slug(one)) for _, one in file.items(data.get("applications"), ("applications",))
            )
            if not applications or not set(applications) <= set(APPLICATIONS):
                raise file.refuse(("applications",), f"must list some of {', '.join(APPLICATIONS)}.")
            with file.at(("default",)):
                default = parse_flag(data.get("default", True))
            title, maker = str(data.get("title", name)), str(data.get("maker", name))
            self.families[name] = Family(name, title, maker, applications, method, default)
        every = self._cells(file, data.get("every_series", {}), ("every_series",), "series")
        self.defaults[name] = self.defaults.get(name, {}) | every
        return name

    def _tube(self, file: CatalogFile, raw: Any, at: At) -> Tube:
        entry = file.mapping(raw, at) if isinstance(raw, dict) else {"size": raw}
        origin: dict[str, Any] = {key: entry.pop(key) for key in _ORIGIN if key in entry}
        if "size" not in entry:
            return Tube(
                file.text(entry.get("name"), (*at, "size")), None, self._cells(file, entry, at, "tube")
            )
        with file.at(at):
            size = parse_tube(entry.pop("size"))
        basis, source = file.origin(origin, at)
        plain = Tube.of_size(size, basis, source, str(origin.get("note", "")), str(origin.get("printed", "")))
        return replace(
            plain, cells={**plain.cells, **self._cells(replace(file, source=source), entry, at, "tube")}
        )

    def _variants(
        self, file: CatalogFile, row: Mapping[str, Any], at: At
    ) -> Iterator[tuple[list[str], dict[str, Cell], tuple[Tube, ...] | None]]:
        """Each innermost variant, with what it inherits."""
        label = [file.text(row["variant"], (*at, "variant"))] if "variant" in row else []
        cells = self._cells(
            file, {key: value for key, value in row.items() if key not in _STRUCTURE}, at, "series"
        )
        tubes = (
            tuple(self._tube(file, one, here) for here, one in file.items(row.get("tubes"), (*at, "tubes")))
            or None
        )
        inner = file.items(row.get("variants"), (*at, "variants"))
        if not inner:
            yield label, cells, tubes
        for here, variant in inner:
            for more, own, own_tubes in self._variants(file, file.mapping(variant, here), here):
                yield label + more, cells | own, own_tubes or tubes

    def _series(
        self,
        file: CatalogFile,
        row: Mapping[str, Any],
        at: At,
        family: str | None,
        seen: set[tuple[str, str | None]],
    ) -> None:
        name = file.text(row.get("name"), (*at, "name"))
        key = self.aliases.get(name_key(name), name_key(name))
        rows = self.series.setdefault(key, [])
        before = len(rows)
        for labels, cells, tubes in self._variants(file, row, at):
            variant = ", ".join(labels) or None
            if (key, variant) in seen:
                raise file.refuse((*at, "name"), f"{name} is listed twice.")
            seen.add((key, variant))
            meant = [index for index in range(before) if variant is None or rows[index].is_variant(variant)]
            if meant and not file.shipped:
                for index in meant:
                    rows[index] = _overridden(rows[index], cells, tubes)
            else:
                rows.append(
                    self._new_series(
                        file, row, at, family, rows[0].name if rows else name, variant, cells, tubes
                    )
                )
        self.aliases |= {name_key(alias): key for one in rows for alias in one.aliases}

    def _new_series(
        self, file: CatalogFile, row: Mapping[str, Any], at: At, family: str | None, name: str,
        variant: str | None, cells: dict[str, Cell], tubes: tuple[Tube, ...] | None,
    ) -> Series:  # fmt: skip
        like = None
        if "like" in row:
            wanted = name_key(file.text(row["like"], (*at, "like")))
            if not self.series.get(self.aliases.get(wanted, wanted)):
                raise file.refuse((*at, "like"), f"there is no series '{row['like']}'.")
            like = self.series[self.aliases.get(wanted, wanted)][0]
        family = str(slug(row.get("family") or family or (like.family if like else "")))
        if family not in self.families:
            names = [variants[0].name for variants in self.series.values() if variants]
            hint = (
                suggest(family, self.families)
                if family
                else f"To change a series, spell it as listed. {suggest(name, names)}"
            )
            raise file.refuse((*at, "family"), f"the new series {name} needs a known family. {hint}")
        own = self.families[family]
        words = {"name": name, "variant": variant, "family": family, "maker": own.maker, "method": own.method}
        basis, source = file.origin({}, at)
        identity = {field: Cell(text, "text", basis, source) for field, text in words.items() if text}
        aliases = tuple(
            file.text(alias, here) for here, alias in file.items(row.get("aliases"), (*at, "aliases"))
        )
        known = self.series[self.aliases.get(name_key(name), name_key(name))]
        every = {**self.defaults.get(family, {}), **(like.cells if like else {}), **cells, **identity}
        return Series(
            name,
            variant,
            family,
            every,
            tubes or (like.tubes if like else ()),
            aliases or (known[0].aliases if known else ()),
        )


def _overridden(series: Series, cells: Mapping[str, Cell], tubes: tuple[Tube, ...] | None) -> Series:
    changed = {name: replace(cell, replaces=series.cells.get(name)) for name, cell in cells.items()}
    added = tuple(tube for tube in tubes or () if not any(map(tube.same_as, series.tubes)))
    return replace(series, cells={**series.cells, **changed}, tubes=series.tubes + added)
