"""The release, and where its rules, catalogues and samples lie, in a wheel or in a checkout."""

from pathlib import Path

VERSION = "0.1.0"

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
CATALOGS = _ROOT / "catalogs"
SAMPLES = _ROOT / "docs" / "examples"
