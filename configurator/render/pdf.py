"""PDF through typst. The content goes in as JSON, so no text of the user's is ever read as markup."""

import json
from dataclasses import asdict

from configurator.errors import Fault, InputError
from configurator.render.blocks import Paper
from configurator.render.html import TEMPLATES


def as_pdf(paper: Paper) -> bytes:
    try:
        import typst
    except ImportError as error:
        advice = "A PDF needs the `pdf` extra: pip install 'driveline-configurator[pdf]'. HTML needs nothing."
        raise InputError(Fault(advice)) from error
    inputs = {"paper": json.dumps(asdict(paper))}
    pdf = typst.compile(str(TEMPLATES / "paper.typ"), format="pdf", sys_inputs=inputs)
    assert isinstance(pdf, bytes)
    return pdf
