"""Follows a page of the manual as its reader would: saves its files and runs its commands."""

import re
import shlex
from pathlib import Path

from typer.testing import CliRunner

from configurator.cli.main import app

DOCS = Path(__file__).parents[1] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def save_files(name, folder):
    """The blocks whose first line is a comment with a file's name."""
    blocks = re.findall(r"```\w+\n(# (\S+)\n.*?)```", page(name), re.DOTALL)
    for text, file in blocks:
        (folder / file).write_text(text, encoding="utf-8")
    return [folder / file for _, file in blocks]


def commands(name):
    return re.findall(r"^    driveline (.*)", page(name), re.MULTILINE)


def run(command):
    """Its output. It must end with 0, or with the `# exit status N` that it states."""
    done = CliRunner().invoke(app, shlex.split(command, comments=True), catch_exceptions=False)
    assert done.exit_code == int(command.partition("# exit status ")[2] or 0), done.output
    return done.stdout
