"""Batches worked on by several processes, with the results in order.

Each worker has a pipe of its own. If either end dies the other reads end-of-file, so nothing
hangs and nothing is orphaned; the standard pools promise neither.
"""

import multiprocessing
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from multiprocessing.connection import Connection

from crosswalk.errors import CrosswalkError
from crosswalk.pipeline.batches import Batch, Result


def in_parallel(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Generator[Result, None, None]:
    pipes: list[Connection] = []
    workers: list[multiprocessing.Process] = []
    busy: deque[Connection] = deque()
    try:
        for batch in batches:
            result = None
            if len(workers) < jobs:
                pipe, far_end = multiprocessing.Pipe()
                pipes.append(pipe)
                workers.append(
                    multiprocessing.Process(target=_serve, args=(work, far_end, pipes), daemon=True)
                )
                workers[-1].start()
                far_end.close()
            else:
                pipe = busy.popleft()
                result = _receive(pipe)
            with suppress(OSError):  # a dead worker shows when its result is due
                pipe.send(batch)
            busy.append(pipe)
            if result:
                yield result
        yield from map(_receive, busy)
    finally:
        for worker in workers:
            if worker.pid:
                worker.kill()
                worker.join()
        for pipe in pipes:
            pipe.close()


def _receive(pipe: Connection) -> Result:
    try:
        result: Result | Exception = pipe.recv()
    except (EOFError, OSError):
        raise CrosswalkError(
            "a worker process died, perhaps for lack of memory. Nothing was written; try --jobs 1"
        ) from None
    if isinstance(result, Exception):
        raise result
    return result


def _serve(
    work: Callable[[Batch], Result], pipe: Connection, parents_ends: list[Connection]
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to deal with
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for inherited in parents_ends:
        inherited.close()
    with suppress(EOFError, OSError):
        while True:
            batch = pipe.recv()
            try:
                pipe.send(work(batch))
            except Exception as error:
                pipe.send(error)
