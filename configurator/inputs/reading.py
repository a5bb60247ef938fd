"""From a path, a dict or a document to a validated request."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from configurator.errors import InputError
from configurator.inputs.documents import Document, read_document
from configurator.inputs.duty import read_duty_log
from configurator.inputs.fields import field_name
from configurator.inputs.request import Request

RequestSource = Request | Document | Mapping[str, Any] | str | PathLike[str]


def read_request(source: RequestSource, parameter_kinds: Mapping[str, str]) -> tuple[Request, Document]:
    """The request, and the document in which to place later faults.

    A request may name a duty log only when its document has a folder. A dict has the working
    directory; `Document(data)` has none, which is how a service keeps requests off its disk.
    """
    if isinstance(source, Request):
        values = source.parameters or {}
        if all(name in parameter_kinds and isinstance(value, float) for name, value in values.items()):
            return source, Document({})
        source = source.model_dump()
    if isinstance(source, Mapping):
        document = Document(dict(source), folder=Path())
    else:
        document = source if isinstance(source, Document) else read_document(Path(source))
    if not isinstance(document.data, dict):
        raise InputError(
            document.fault((), "a request is a set of fields, starting with `application: ...`.")
        )
    try:
        context = {"parameter_kinds": parameter_kinds}
        return Request.model_validate(_with_duty_log(document), context=context), document
    except ValidationError as error:
        raise document.error(error) from error


def _with_duty_log(document: Document) -> dict[str, Any]:
    data: dict[str, Any] = document.data
    keys = {field_name(key): key for key in data}
    load = data.get(keys.get("load", "load"))
    duty = next((key for key in load if field_name(key) == "duty"), None) if isinstance(load, dict) else None
    if not isinstance(load, dict) or duty is None or not isinstance(load[duty], str):
        return data
    if document.folder is None:
        raise InputError(document.fault(("load", "duty"), "cannot name a file here. List the rows instead."))
    units = str(data.get(keys.get("units", "units"))).strip().lower()
    rows = read_duty_log(
        document.folder / load[duty], "us" if units == "us" else "metric" if units == "metric" else None
    )
    return data | {keys["load"]: load | {duty: rows}}
