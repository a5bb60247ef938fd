"""Which engine, rules, catalogues and prices gave a result."""

from functools import lru_cache
from pathlib import Path

from configurator import shipped
from configurator.evaluation.library import Library
from configurator.results.figures import Audit, Stamp


@lru_cache(maxsize=8)
def audit_of(library: Library) -> Audit:
    """A price list's version is its file's name."""
    prices = library.catalog.prices
    packs = tuple(pack.name for pack in library.rulebook.packs if not pack.shipped)
    name = Path(prices.name).name if prices else ""
    return Audit(
        engine=Stamp(version=shipped.VERSION, sha256=shipped.engine_digest()),
        rules=Stamp(version=shipped.VERSION, sha256=library.rulebook.digest, files=packs),
        catalogs=Stamp(version=shipped.VERSION, sha256=library.catalog.digest, files=library.catalog_files),
        prices=Stamp(version=name, sha256=prices.digest, files=(name,)) if prices else None,
    )
