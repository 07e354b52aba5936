"""Batches worked on by several processes, with the results in order.

Each worker has a pipe of its own. If either end dies the other reads end-of-file, so nothing
hangs and nothing is orphaned; the standard pools promise neither.
"""

import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from multiprocessing.connection import Connection
from types import ModuleType

from crosswalk.errors import CrosswalkError
from crosswalk.run.batches import Batch, Result


def in_parallel(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Generator[Result, None, None]:
    if multiprocessing.current_process().daemon:  # such as a Dask worker: it may start no other
        yield from map(work, batches)
        return
    forks = multiprocessing.get_start_method() == "fork"
    pipes: list[Connection] = []
    workers: list[multiprocessing.Process] = []
    busy: deque[Connection] = deque()
    try:
        for batch in batches:
            result = None
            if len(workers) < jobs:
                pipe, far_end = multiprocessing.Pipe()
                pipes.append(pipe)
                # Starting a spawned process hangs if it dies while its arguments are on their way.
                arguments = (far_end, work, pipes) if forks else (far_end, None, [])
                workers.append(multiprocessing.Process(target=_serve, args=arguments, daemon=True))
                with nullcontext() if forks else _without_the_script():
                    workers[-1].start()
                far_end.close()
                if not forks:
                    with suppress(OSError):
                        pipe.send(work)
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


@contextmanager
def _without_the_script() -> Iterator[None]:
    """A spawned process would run the caller's script again, though it needs nothing of it."""
    script = sys.modules["__main__"]
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = script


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
    pipe: Connection, work: Callable[[Batch], Result] | None, parents_ends: list[Connection]
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to deal with
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for inherited in parents_ends:
        inherited.close()
    with suppress(EOFError, OSError):
        work = work or pipe.recv()
        while True:
            batch = pipe.recv()
            try:
                pipe.send(work(batch))
            except Exception as error:
                pipe.send(error)
