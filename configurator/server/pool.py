"""A bounded queue before the workers. A thread tends each worker, and replaces it when it is lost.

The standard library's pool and Pebble's both give up every task when some worker dies at a bad moment.
"""

import logging
import math
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from typing import Any

from configurator.server.logs import log, trace
from configurator.server.refusals import Refusal
from configurator.server.settings import Settings
from configurator.server.worker import OwnFiles, Worker, WorkerLostError

_WATCH_SECONDS = 0.5  # between looks at an idle worker
_RETRY_SECONDS = 2.0  # after a worker fails to start
_STOPPING = "The service is stopping."


@dataclass(eq=False)
class Job:
    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    request_id: str
    future: Future[Any] = field(default_factory=Future)


class Pool:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._files = settings, OwnFiles(settings)
        self._changed = threading.Condition()
        self._queue: deque[Job] = deque()
        self._workers: dict[int, Worker] = {}
        self._started: dict[int, bool] = {}  # whether each place's last worker came up
        self._threads: list[threading.Thread] = []
        self._stopping = False
        self._usual_seconds = 1.0
        self.busy = 0

    @property
    def queued(self) -> int:
        return len(self._queue)

    @property
    def working(self) -> bool:
        return not self._stopping and any(self._started.copy().values())

    def start(self) -> None:
        """Returns at once; the workers load meanwhile."""
        self._threads = [
            threading.Thread(target=self._tend, args=(place,), daemon=True)
            for place in range(self._settings.workers)
        ]
        for thread in self._threads:
            thread.start()

    def wait_until_started(self) -> None:
        with self._changed:
            self._changed.wait_for(lambda: self._stopping or len(self._started) == len(self._threads))

    def submit(self, job: Job, *, admitted: bool = False) -> None:
        """`admitted`: a further job of a request that has had its turn, which a full queue must not undo."""
        with self._changed:
            if self._stopping:
                raise self.later(503, _STOPPING)
            if not admitted and self.busy + self.queued >= self._settings.workers + self._settings.max_queue:
                raise self.later(429, "Every worker is busy and the queue is full.")
            self._queue.append(job)
            self._changed.notify_all()

    def withdraw(self, job: Job) -> bool:
        """False when a worker has already taken it."""
        with self._changed:
            waiting = job in self._queue
            if waiting:
                self._queue.remove(job)
            return waiting

    def later(self, status: int, why: str) -> Refusal:
        """A refusal that says when the queue should have cleared."""
        seconds = (self.queued + 1) * self._usual_seconds / self._settings.workers
        seconds = math.ceil(min(seconds, self._settings.max_wait))
        return Refusal(status, f"{why} Try again in {seconds} s.", headers={"Retry-After": str(seconds)})

    def drain(self) -> None:
        """Takes no more, and refuses what waits. What is running goes on."""
        with self._changed:
            self._stopping = True
            while self._queue:
                self._queue.popleft().future.set_exception(self.later(503, _STOPPING))
            self._changed.notify_all()

    def close(self) -> None:
        """Ends every worker, and returns when none is left."""
        self.drain()
        with self._changed:
            for worker in self._workers.values():
                worker.kill()
        for thread in self._threads:
            thread.join()

    def _tend(self, place: int) -> None:
        while not self._stopping:
            started = False
            try:
                worker = Worker()
            except OSError as error:
                log("worker_not_started", logging.ERROR, message=error.strerror)
            else:
                started = self._load(place, worker)
                if started:
                    self._note_start(place, True)
                    self._feed(worker)
                exit_code = worker.bury()
                if not self._stopping:
                    log("worker_lost", logging.ERROR, pid=worker.pid, exit_code=exit_code)
            if not started:
                self._note_start(place, False)
                with self._changed:
                    self._changed.wait_for(lambda: self._stopping, _RETRY_SECONDS)

    def _note_start(self, place: int, started: bool) -> None:
        with self._changed:
            self._started[place] = started
            self._changed.notify_all()

    def _load(self, place: int, worker: Worker) -> bool:
        with self._changed:
            self._workers[place] = worker
            if self._stopping:
                return False
        try:
            reply = worker.load(self._files)
        except WorkerLostError:
            return False
        if reply.bad_input or reply.trace:
            log("worker_not_started", logging.ERROR, message=str(reply.bad_input or ""), trace=reply.trace)
            return False
        log("worker_started", pid=worker.pid)
        return True

    def _feed(self, worker: Worker) -> None:
        """Until the worker is lost or the pool stops."""
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._queue or self._stopping, _WATCH_SECONDS)
                if self._stopping or not worker.is_alive():
                    return
                if not self._queue:
                    continue
                job = self._queue.popleft()
                self.busy += 1
            began = time.monotonic()
            value, error, lost = self._run(worker, job)
            with self._changed:
                self.busy -= 1  # before the client hears, or its next request could find the queue full
                self._usual_seconds += 0.2 * (time.monotonic() - began - self._usual_seconds)
            if error:
                job.future.set_exception(error)
            else:
                job.future.set_result(value)
            if lost:
                return

    def _run(self, worker: Worker, job: Job) -> tuple[Any, Exception | None, bool]:
        """The value or the error, and whether the worker is lost."""
        seconds = self._settings.max_time + self._settings.grace
        try:
            reply = worker.run(job.function, job.arguments, seconds)
        except WorkerLostError as lost:
            if self._stopping:
                return None, self.later(503, _STOPPING), True
            if lost.overran:
                message = f"No answer came in {seconds:g} s, so the work was stopped. Narrow the request."
                return None, Refusal(504, message), True
            return None, Refusal(500, "The worker died during this request, and is being replaced."), True
        except Exception as error:  # something that cannot be pickled
            return None, _failure(job, trace(error)), True
        return reply.value, _failure(job, reply.trace) if reply.trace else reply.bad_input, False


def _failure(job: Job, where: list[str]) -> Refusal:
    log("failure", logging.ERROR, request_id=job.request_id, trace=where)
    return Refusal(500, "The engine failed on this request. The log has the place, under the request's id.")
