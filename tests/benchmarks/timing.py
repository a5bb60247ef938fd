"""Clocks, and the table's rows."""

import os
import subprocess
import sys
import time
from itertools import product

import numpy as np

_LONG = 0.6  # seconds; slower work is timed once


def timed(cases, *works, repeats=3):
    """For each work, every case's least time in seconds, and its answer.

    The works take turns on each case, so that a change in the machine's speed does not skew their ratios.
    """
    seconds = np.full((len(works), len(cases)), np.inf)
    answers = np.empty(seconds.shape, object)
    for column, case in enumerate(cases):
        for _, (place, work) in product(range(repeats), enumerate(works)):
            if not _LONG < seconds[place, column] < np.inf:
                started = time.perf_counter()
                answers[place, column] = work(case)
                seconds[place, column] = min(seconds[place, column], time.perf_counter() - started)
    return list(zip(seconds, answers, strict=True))


def python(*arguments):
    """A fresh interpreter's time in seconds, and the peak memory of its largest process in MB."""
    started = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1), command
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def row(work, seconds, remark=""):
    median, worst = (f"{1000 * np.percentile(seconds, share):,.0f}" for share in (50, 95))
    print(f"| {work} | {median} | {worst if np.size(seconds) > 4 else ''} | {remark} |", flush=True)


def ratio(seconds, baseline):
    return f"{np.median(seconds) / np.median(baseline):.2f} ×"
