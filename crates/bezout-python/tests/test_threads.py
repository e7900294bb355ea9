"""Long calls leave the interpreter free, stop on Ctrl-C, and survive a fork."""

import _thread
import multiprocessing
import random
import signal
import sys
import threading
from array import array
from concurrent.futures import ThreadPoolExecutor

import bezout
import pytest

P = 2**61 - 1


def noise(count: int) -> "array[int]":
    return array("I", random.Random(count).randbytes(4 * count))


def complexity_of_noise(count: int) -> int:
    return bezout.linear_complexity(noise(count), over=P)


def test_another_thread_can_interrupt_a_long_call() -> None:
    terms = noise(2_000_000)
    ring, row = bezout._values.sequence(terms, P, None)
    # A process that was started in the background ignores Ctrl-C.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer needs the GIL, and the call would take far longer than it waits.
    threading.Timer(0.2, _thread.interrupt_main).start()
    finished: list[int] = []
    with pytest.raises(KeyboardInterrupt):
        # Python looks for signals only between its own steps, so a result would be kept.
        finished.extend(map(ring.linear_complexity, [row]))
    assert finished == []
    assert complexity_of_noise(3000) == 1500


def test_calls_run_side_by_side() -> None:
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(complexity_of_noise, [2000, 3000, 4000])) == [1000, 1500, 2000]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_child_has_threads_of_its_own() -> None:
    assert complexity_of_noise(2000) == 1000
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(complexity_of_noise, [3000]).get(timeout=120) == 1500
