"""The report on a result: one self-contained HTML file, or a PDF."""

from datetime import date
from os import PathLike
from pathlib import Path

from configurator.api import Configurator
from configurator.render.blocks import Paper, Section
from configurator.render.content import (
    alternatives_of,
    comparison_section,
    record_sections,
    result_sections,
    verdict_of,
)
from configurator.render.files import write_paper
from configurator.render.text import REMINDER
from configurator.results.answers import Result

_HEADINGS = {
    "solve": "Driveline selection",
    "check": "Driveline check",
    "fix": "Driveline correction",
    "why-not": "Driveline candidate",
}
_COMPARE_SECONDS = 5.0  # the alternatives are an aside, and must not double the wait


def write_report(configurator: Configurator, result: Result, path: str | PathLike[str]) -> None:
    write_paper(lambda: report_of(configurator, result), Path(path))


def report_of(configurator: Configurator, result: Result) -> Paper:
    return Paper(
        heading=_HEADINGS[result.question],
        title=result.request.name or f"{result.request.application.capitalize()} application",
        date=date.today().isoformat(),
        verdict=verdict_of(result),
        sections=[
            *result_sections(configurator, result),
            *_alternatives(configurator, result),
            *record_sections(configurator, result),
        ],
        footer=REMINDER,
    )


def _alternatives(configurator: Configurator, result: Result) -> list[Section]:
    if result.question != "solve" or result.design is None:
        return []
    seconds = min(result.request.solver.time_limit, _COMPARE_SECONDS)
    comparison = configurator.compare(result.request.changed({"solver.time_limit": seconds}))
    return [comparison_section(comparison)] if len(alternatives_of(comparison)) > 1 else []
