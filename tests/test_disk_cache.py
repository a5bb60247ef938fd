import os
import shutil
import subprocess
import sys

import pytest

from configurator import disk_cache, shipped
from configurator.disk_cache import cached_on_disk


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("DRIVELINE_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(shipped, "IMPORTED_AT", float("inf"))
    return tmp_path / "cache"


def kept(name="rows"):
    """'first' if an earlier call's value is read back."""
    return cached_on_disk(name, lambda: "again")


def keep(name="rows"):
    assert cached_on_disk(name, lambda: "first") == "first"


def test_it_is_built_once(folder):
    keep()
    assert (kept(), kept("other")) == ("first", "again")


def test_without_a_folder_nothing_is_kept(folder, monkeypatch):
    monkeypatch.setenv("DRIVELINE_CACHE_DIR", "")
    monkeypatch.chdir(folder.parent)
    keep()
    assert kept() == "again" and not list(folder.parent.iterdir())


@pytest.mark.parametrize(
    "damage", [lambda held: b"", lambda held: held[:-3], lambda held: held.replace(b"first", b"wrong")]
)
def test_a_damaged_file_is_built_again_and_replaced(folder, damage):
    keep()
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert kept() == "again"
    assert cached_on_disk("rows", lambda: "a third time") == "again"


@pytest.mark.skipif(not hasattr(os, "geteuid"), reason="needs POSIX owners")
def test_a_file_that_another_user_could_have_written_is_not_read(folder, monkeypatch):
    keep("open"), keep("theirs")
    next(folder.glob("open*")).chmod(0o666)
    assert kept("open") == "again"
    monkeypatch.setattr(os, "geteuid", lambda own=os.geteuid: own() + 1)
    assert kept("theirs") == "again"


def test_a_folder_that_cannot_be_made_costs_only_time(folder):
    folder.write_text("a file")
    keep()
    assert kept() == "again"


def test_old_files_go_and_other_peoples_stay(folder):
    folder.mkdir()
    (folder / "notes.txt").touch()
    for number in range(20):
        keep(f"rows{number}")
    assert len(list(folder.iterdir())) == 8 + 1 and (folder / "notes.txt").exists()


def test_code_that_is_older_than_its_files_keeps_nothing(folder, monkeypatch):
    monkeypatch.setattr(shipped, "IMPORTED_AT", 0.0)
    keep()
    assert kept() == "again"


@pytest.mark.parametrize("changed", ["RULES", "CATALOGS", "engine"])
def test_a_changed_file_is_noticed_whatever_its_date_and_size(folder, monkeypatch, changed):
    monkeypatch.setattr(disk_cache, "_fingerprint", disk_cache._fingerprint.__wrapped__)
    copy = folder.with_name("copy")
    if changed == "engine":
        keep()
        monkeypatch.setattr(shipped, "engine_digest", lambda: "another")
    else:
        monkeypatch.setattr(shipped, changed, shutil.copytree(getattr(shipped, changed), copy))
        keep()
        file = next(copy.glob("gwb/*.yaml"))
        before = file.stat()
        file.write_bytes(file.read_bytes().replace(b"e", b"a", 1))
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert kept() == "again"


def test_the_command_keeps_its_cache_at_home_and_answers_the_same_from_it(tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "DRIVELINE_CACHE_DIR"}
    command = [sys.executable, "-m", "configurator", "check", shipped.SAMPLES / "measured.yaml", "--json"]

    def answer_and_files():
        done = subprocess.run(command, env=environment | {"XDG_CACHE_HOME": tmp_path}, capture_output=True)
        assert b'"checks"' in done.stdout and not done.stderr
        return done.stdout, {file: file.stat().st_mtime_ns for file in tmp_path.glob("driveline-*/*")}

    first = answer_and_files()
    assert len(first[1]) == 2
    assert answer_and_files() == first
