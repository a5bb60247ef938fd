"""Keeps the shipped catalogues and packs, once read, for the next process: that takes a tenth of the time.

Only where `DRIVELINE_CACHE_DIR` names a folder. No request, answer or file of the user's is ever kept.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np
import pydantic
import yaml

from configurator import shipped
from configurator.errors import InputError
from configurator.saving import write_file

T = TypeVar("T")
_SUFFIX = ".driveline-cache"
_FILES_KEPT = 8
_CHECKSUM_BYTES = hashlib.sha256().digest_size


def cached_on_disk(name: str, build: Callable[[], T]) -> T:
    """What `build` returns, which must depend on the shipped files alone. A fault only costs the time."""
    if not (folder := os.environ.get(shipped.CACHE_VARIABLE)):
        return build()
    path = Path(folder, f"{name}-{_fingerprint()}{_SUFFIX}")
    with suppress(Exception):  # unpickling can raise anything
        if content := _read(path):
            kept: T = pickle.loads(content)
            return kept
    built = build()
    with suppress(OSError, InputError):
        # After an upgrade under a running process, the fingerprint is not that of the code that ran.
        if all(source.stat().st_ctime < shipped.IMPORTED_AT for source in _sources()):
            _write(pickle.dumps(built, pickle.HIGHEST_PROTOCOL), path)
    return built


def _data_files() -> list[Path]:
    return [path for folder in (shipped.RULES, shipped.CATALOGS) for path in sorted(folder.rglob("*.yaml"))]


def _sources() -> list[Path]:
    return [*shipped.PACKAGE.rglob("*.py"), *_data_files()]


@cache
def _fingerprint() -> str:
    """Of all that could change what is built. Messages name the files, so their place counts too."""
    versions = (sys.version, np.__version__, pydantic.VERSION, yaml.__version__, shipped.engine_digest())
    digest = hashlib.sha256(repr(versions).encode())
    for path in _data_files():
        digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:32]


def _read(path: Path) -> bytes | None:
    """None if it is damaged, or if another user could have written it: unpickling runs code."""
    with path.open("rb") as file:
        status = os.fstat(file.fileno())
        if hasattr(os, "geteuid") and (status.st_uid != os.geteuid() or status.st_mode & 0o022):
            return None
        checksum, content = file.read(_CHECKSUM_BYTES), file.read()
    return content if _checksum(content, path) == checksum else None


def _checksum(content: bytes, path: Path) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _write(content: bytes, path: Path) -> None:
    path.parent.mkdir(0o700, parents=True, exist_ok=True)
    write_file(_checksum(content, path) + content, path, mode=0o600)
    for old in sorted(path.parent.glob(f"*{_SUFFIX}"), key=os.path.getmtime)[:-_FILES_KEPT]:
        old.unlink()
