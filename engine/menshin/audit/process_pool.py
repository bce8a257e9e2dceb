"""Spreads chunks across the cores, and stops them cleanly."""

import gc
import os
import signal
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import chain, islice
from pathlib import Path

from menshin.audit.chunks import Chunk, ChunkResult, Options, audit_chunk
from menshin.audit.heap import keep_freed_memory
from menshin.audit.parcels import Parcel, parcel_folder


def core_count() -> int:
    # Windows can wait on at most 61 processes.
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 61)


def chunk_results(chunks: Iterator[Chunk], options: Options, jobs: int) -> Generator[ChunkResult, None, None]:
    """In order, with only a few chunks in memory at a time."""
    first = list(islice(chunks, 2))
    if jobs == 1 or len(first) < 2:
        yield from (audit_chunk(chunk, options) for chunk in chain(first, chunks))
        return
    pending: deque[Future[Parcel[ChunkResult]]] = deque()
    with parcel_folder() as folder:
        pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
        try:
            for chunk in chain(first, chunks):
                pending.append(pool.submit(_work, Parcel(chunk, folder), options, folder))
                if len(pending) > jobs + 1:
                    yield pending.popleft().result().open()
            while pending:
                yield pending.popleft().result().open()
        finally:
            pool.shutdown(cancel_futures=True)


class _Worker:
    """Ctrl-C may stop a worker only inside a chunk. Stopped while sending a result, it would hang the pool for ever."""

    is_busy = False
    is_stopping = False

    @classmethod
    def interrupt(cls, *_: object) -> None:
        cls.is_stopping = True
        if cls.is_busy:
            cls.is_busy = False
            raise KeyboardInterrupt


def _start_worker() -> None:
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, _Worker.interrupt)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()
    keep_freed_memory()


def _work(chunk: Parcel[Chunk], options: Options, folder: Path | None) -> Parcel[ChunkResult]:
    try:
        _Worker.is_busy = True
        if _Worker.is_stopping:
            raise KeyboardInterrupt
        return Parcel(audit_chunk(chunk.open(), options), folder)
    finally:
        _Worker.is_busy = False
