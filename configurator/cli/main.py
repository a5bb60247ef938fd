"""The `driveline` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from configurator.cli import batch, browse, questions, service, sheet
from configurator.errors import InputError
from configurator.shipped import VERSION

app = typer.Typer(
    help="From an application to the cheapest or lightest valid cardan driveline.",
    epilog="Exit status: 0 valid, 1 rejected or infeasible, 2 bad input, 3 undecided in the time limit.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for group in (questions, sheet, batch, service, browse):
    app.add_typer(group.app)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(VERSION)
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an old code page lacks some signs


def main() -> None:
    # The arrays here are small: starting BLAS threads would only slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Starting makes many objects that live to the end; collecting among them only slows a short run.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    try:
        app(prog_name="driveline")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
