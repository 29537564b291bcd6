"""Each Ctrl-C comes from another thread, once the work is under way."""

import ctypes
import os
import signal
import subprocess
import sys
import threading
import time
import warnings

import numpy as np
import pytest

import bentscope as bs

# The algebraic immunity of each takes seconds.
HARD = np.random.default_rng(1).integers(0, 2, (64, 1 << 16), np.int8)


@pytest.fixture
def ctrl_c():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    over = threading.Event()

    def press():
        # Work is counted and not time, so that a busy machine only makes the test longer.
        start = time.process_time()
        while not over.wait(0.01):
            if time.process_time() > start + 0.3:
                return os.kill(os.getpid(), signal.SIGINT)

    presser = threading.Thread(target=press)
    presser.start()
    yield
    over.set()
    presser.join()
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("keywords", [
    dict(n=14, method="bitstring", evaluations=10 ** 15), dict(n=8, fitness=lambda f: f.degree),
    dict(n=12, goal="balanced, max nonlinearity", evaluations=10 ** 15, jobs=2),
    dict(n=18, method="bitstring", evaluations=10 ** 15)])
def test_a_search_gives_its_best_so_far(ctrl_c, keywords):
    with pytest.warns(UserWarning, match="interrupted"):
        run = bs.search(seed=1, **keywords)
    assert run.interrupted
    assert run.history[-1].nonlinearity == run.function.nonlinearity


def test_ctrl_c_inside_a_fitness_loses_no_score():
    scores = []

    def fitness(f):
        if len(scores) == 25:
            raise KeyboardInterrupt
        scores.append(len(scores))
        return scores[-1]

    with pytest.warns(UserWarning, match="interrupted"):
        assert bs.search(n=8, fitness=fitness).best_fitness == 24


def test_classifying_keeps_what_is_done(ctrl_c):
    with pytest.warns(UserWarning, match="undecided"):
        found = bs.classify(["x1*x2", *HARD], jobs=2)
    assert found.classes[0].members == [0] and found.undecided


@pytest.mark.parametrize("work", [lambda: bs.measure(HARD, "algebraic_immunity"),
                                  lambda: [bs.Function(row).algebraic_immunity for row in HARD]])
def test_other_work_raises(ctrl_c, work):
    with pytest.raises(KeyboardInterrupt):
        work()


def test_python_can_end_while_a_daemon_thread_searches():
    script = """if True:
        import threading, time, bentscope as bs
        def let_them_work(now=time.process_time, patience=time.monotonic):
            start, deadline = now(), patience() + 5
            while now() < start + 0.3 and patience() < deadline:
                pass
        class Lingering:
            def __del__(self, wait=let_them_work): wait()
        for more in ({"method": "bitstring"}, {"fitness": lambda f: f.degree}):
            threading.Thread(target=bs.search, args=(14,), kwargs=more, daemon=True).start()
        let_them_work()
        time.lingering = Lingering()"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_every_ctrl_c_is_warned_of():
    def fitness(f):
        scores.append(0)
        if len(scores) % 5 == 0:
            raise KeyboardInterrupt
        return 0

    scores = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        for _ in range(3):
            bs.search(n=4, fitness=fitness, evaluations=100)
    assert sum("interrupted" in str(each.message) for each in caught) == 3


def test_two_threads_share_algebraic_immunity():
    """Up to n = 8 a call keeps the interpreter's lock, and above it asks for Ctrl-C under way."""
    script = """if True:
        import threading, numpy as np, bentscope as bs
        def small():
            while not done.is_set():
                assert bs.Function("x1*x2 + x3*x4", n=8).algebraic_immunity == 2
        done = threading.Event()
        other = threading.Thread(target=small)
        other.start()
        for row in np.random.default_rng(1).integers(0, 2, (4, 1 << 14)):
            assert bs.Function(row).algebraic_immunity == 7
        done.set()
        other.join()"""
    subprocess.run([sys.executable, "-c", script], check=True, timeout=120)


def test_the_package_has_an_m4ri_that_sage_cannot_meet():
    script = "import bentscope; print(open('/proc/self/maps').read())"
    loaded = subprocess.run([sys.executable, "-c", script], check=True, capture_output=True).stdout
    assert b"_core" in loaded and b"libm4ri" not in loaded
    assert not hasattr(ctypes.CDLL(bs._core.__file__), "mzd_init")
