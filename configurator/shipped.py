"""The release, and where its rules, catalogues and samples lie, in a wheel or in a checkout."""

import hashlib
import time
from functools import cache
from pathlib import Path

VERSION = "0.1.0"
IMPORTED_AT = time.time()
CACHE_VARIABLE = "DRIVELINE_CACHE_DIR"

PACKAGE = Path(__file__).parent
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

RULES = _ROOT / "rules"
CATALOGS = _ROOT / "catalogs"
SAMPLES = _ROOT / "docs" / "examples"


@cache
def engine_digest() -> str:
    """Of the package's source files, whatever their line ends."""
    digest = hashlib.sha256()
    for path in sorted(PACKAGE.rglob("*.py")):
        name = path.relative_to(PACKAGE).as_posix()
        digest.update(name.encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
