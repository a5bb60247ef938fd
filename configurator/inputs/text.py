"""Bytes become text in this one place, whatever saved them."""

import codecs
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from configurator.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip


def _encoding(head: bytes, chunks: Iterable[bytes]) -> str:
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        for _ in codecs.iterdecode(chunks, "utf-8"):
            pass
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


@contextmanager
def reading_file(name: object) -> Iterator[None]:
    """Turns the system's complaints about a file into ours."""
    try:
        yield
    except FileNotFoundError as error:
        raise InputError(Fault("there is no such file.", file=str(name))) from error
    except OSError as error:
        raise InputError(Fault(f"cannot be used: {error.strerror or error}.", file=str(name))) from error
    except UnicodeError as error:
        raise InputError(Fault("is not readable as text. Save it as UTF-8.", file=str(name))) from error


def decode(content: bytes, name: str | None) -> str:
    with reading_file(name or "the input"):
        return content.decode(_encoding(content[:400], [content])).lstrip("\ufeff")


def open_text(path: Path) -> TextIO:
    """For files too long to hold in memory. Line ends are left as they are."""
    with path.open("rb") as file:
        head = file.read(400)
        file.seek(0)
        encoding = _encoding(head, iter(lambda: file.read(1 << 20), b""))
    return path.open(encoding=encoding, newline="")


def refuse_if_larger(size: int, limit: int, name: object) -> None:
    if size > limit:
        raise InputError(Fault(f"is larger than the limit of {limit / 1e6:g} MB.", file=str(name)))
