"""Hands rows to workers in chunks and gives the answers back in order, with a bounded number under way."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, Protocol

from configurator.batch.job import Answered, Outcome
from configurator.batch.source import Task

_CHUNK_SECONDS = 0.1  # long enough to hide the cost of handing it over
_CHUNK_ROWS = 16  # quick rows may be followed by slow ones


class Workers(Protocol):
    @property
    def size(self) -> int: ...

    def submit(self, tasks: Sequence[Task]) -> Any: ...

    def collect(self, tasks: Sequence[Task], submitted: Any) -> Answered: ...

    def close(self) -> None: ...


def _window(workers: int) -> int:
    """Chunks under way: enough that the others keep busy behind one slow row."""
    return max(4 * workers, min(32 * workers, 512))


def in_order(workers: Workers, tasks: Iterator[Task], count: int) -> Iterator[list[Outcome]]:
    waiting: deque[tuple[list[Task], Any]] = deque()
    seconds_a_row = _CHUNK_SECONDS
    while count or waiting:
        while count and len(waiting) < _window(workers.size):
            # The last chunks shrink, so that all workers finish together.
            rows = min(_CHUNK_ROWS, _CHUNK_SECONDS / seconds_a_row, count / (4 * workers.size))
            chunk = list(islice(tasks, max(1, int(rows))))
            waiting.append((chunk, workers.submit(chunk)))
            count -= len(chunk)
        outcomes, seconds = workers.collect(*waiting.popleft())
        seconds_a_row = max(0.8 * seconds_a_row + 0.2 * seconds / len(outcomes), 1e-6)
        yield outcomes
