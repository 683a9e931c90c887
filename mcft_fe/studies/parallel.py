"""Running independent analyses on several cores."""

import signal
import threading
import warnings
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import closing, contextmanager
from typing import TypeVar

from joblib import Parallel, cpu_count, delayed, parallel_config

Case = TypeVar("Case")
Answer = TypeVar("Answer")


def as_finished(
    work: Callable[[Case], Answer], cases: Sequence[Case], jobs: int | None, if_killed: Answer
) -> Generator[tuple[int, Answer], None, None]:
    """The index and answer of each case, in any order. Closing this stops the workers.

    `jobs` is all cores if None; one job runs in this process. A case that kills its worker, as
    by running out of memory, is answered with `if_killed`.
    """
    workers = min(jobs or cpu_count(), len(cases))
    if workers <= 1:
        yield from enumerate(map(work, cases))
        return
    waiting = dict(enumerate(cases))
    is_searching = False
    while waiting:
        # A dead worker does not say which case it held, so cases then run singly until one fails.
        first = min(waiting)
        taken = {first: waiting[first]} if is_searching else dict(waiting)
        try:
            with closing(_in_workers(work, taken, workers)) as answers:
                for index, answer in answers:
                    del waiting[index]
                    yield index, answer
        except BrokenExecutor:
            if is_searching:
                del waiting[first]
                yield first, if_killed
            is_searching = not is_searching


def _in_workers(
    work: Callable[[Case], Answer], cases: Mapping[int, Case], workers: int
) -> Generator[tuple[int, Answer], None, None]:
    with parallel_config("loky", inner_max_num_threads=1), _interrupts_ignored():
        answers = Parallel(workers, return_as="generator_unordered", batch_size=1)(
            delayed(_numbered)(work, index, case) for index, case in cases.items()
        )
    try:
        for answer in answers:  # noqa: UP028 - `yield from` would close it outside the filter
            yield answer
    finally:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # joblib warns of the cases that Ctrl-C abandons
            answers.close()


def _numbered(work: Callable[[Case], Answer], index: int, case: Case) -> tuple[int, Answer]:
    return index, work(case)


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers started here inherit a deafness to Ctrl-C, so the parent alone answers it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
