"""Writes a file whole or not at all."""

import secrets
from contextlib import suppress
from pathlib import Path

from configurator.errors import Fault, InputError


def write_file(content: bytes, path: Path, *, make_folder: bool = False, mode: int = 0o666) -> None:
    """An earlier file of that name stays as it is unless the new one is complete."""
    draft = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch(mode)
        draft.write_bytes(content)
        draft.replace(path)
    except FileExistsError as error:
        raise InputError(Fault("is a file. Name a folder.", file=str(path.parent))) from error
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {error.strerror}.", file=str(path))) from error
    finally:
        with suppress(OSError):
            draft.unlink()
