"""The Python package beside NumPy, SageMath and the command line: ./run bench python"""

import json
import statistics
import subprocess
import sys
import time

import numpy as np

import bentscope as bs


def report(what, figure, bar=None, met=True):
    print(f"  {what:<46} {figure}" + (f" (bar: {bar}{'' if met else ', MISSED'})" if bar else ""),
          flush=True)


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def best_of(count, work):
    return min((timed(work) for _ in range(count)), key=lambda pair: pair[0])


def numpy_by_rows(tables):
    """The usual way: the whole batch at once, a level at a time, here in place and in 16 bits."""
    values = 1 - 2 * tables.astype(np.int16)
    for level in range(values.shape[1].bit_length() - 1):
        halves = values.reshape(len(tables), -1, 2, 1 << level)
        butterfly(halves[:, :, 0], halves[:, :, 1])
    return (values.shape[1] - abs(values).max(1)) // 2


def numpy_by_columns(tables):
    """Transposed first, so that NumPy's inner loops are long at every level."""
    values = 1 - 2 * tables.T.astype(np.int16, order="C")
    for level in range(len(values).bit_length() - 1):
        halves = values.reshape(-1, 2, len(tables) << level)
        butterfly(halves[:, 0], halves[:, 1])
    return (len(values) - abs(values).max(0)) // 2


def butterfly(low, high):
    low += high
    high *= -2
    high += low


def measuring(n, count):
    for kind in (np.uint8, np.int64):
        tables = np.random.default_rng(n).integers(0, 2, (count, 1 << n), kind)
        tuned, expected = best_of(9, lambda: bs.measure(tables, "nonlinearity"))
        report(f"n = {n}, {tables.dtype}: measure", f"{1e6 * tuned / count:.3g} us a function")
        for way, transform in (("rows", numpy_by_rows), ("columns", numpy_by_columns)):
            plain, values = best_of(3, lambda: transform(tables))
            assert np.array_equal(values, expected)
            report(f"  NumPy by {way}", f"{1e6 * plain / count:.3g} us, {plain / tuned:.0f} times",
                   "20 times", plain >= 20 * tuned)
    try:
        import sage.all  # noqa: F401
        from sage.crypto.boolean_function import BooleanFunction
    except ImportError:
        return report(f"n = {n}, SageMath", "not installed")
    rows = tables[:count // 20].tolist()
    sages, values = best_of(3, lambda: [BooleanFunction(row).nonlinearity() for row in rows])
    assert values == expected[:len(rows)].tolist()
    report(f"n = {n}, SageMath, from lists", f"{1e6 * sages / len(rows):,.0f} us")


def beside_sage():
    try:
        import sage.all  # noqa: F401
        from sage.crypto.sbox import SBox
        from sage.crypto.sboxes import AES
    except ImportError:
        return report("S-boxes and immunity beside SageMath", "not installed")

    def sages_summary():
        box = SBox(list(AES))
        return (box.nonlinearity(), box.max_degree(), box.min_degree(),
                box.differential_uniformity(), box.boomerang_uniformity())

    def our_summary():
        box = bs.SBox(AES)
        return (box.nonlinearity, box.degree, box.least_degree, box.differential_uniformity,
                box.boomerang_uniformity)

    bits = np.random.default_rng(1).integers(0, 2, 1 << 12)
    for what, ours, sages in (
            ("the summary of AES", our_summary, sages_summary),
            ("algebraic immunity, random, n = 12", lambda: bs.Function(bits).algebraic_immunity,
             lambda: bs.Function(bits).to_sage().algebraic_immunity())):
        (seconds, value), (theirs, expected) = best_of(5, ours), timed(sages)
        assert value == expected
        report(what, f"{1000 * seconds:.3g} ms; SageMath {theirs:.3g} s")


def searching(program):
    """Both do the same evaluations; the time is the caller's, from start to result."""
    settings = dict(goal="nonlinearity >= 242", seed=1, count=1000, evaluations=200_000_000)
    command = [program, "search", "--json", "-n", "9"]
    command += [f"--{key}={value}" for key, value in settings.items()]
    ours, theirs = [], []
    for _ in range(5):
        seconds, run = timed(lambda: bs.search(n=9, **settings))
        ours.append(seconds)
        seconds, done = timed(lambda: subprocess.run(command, capture_output=True))
        theirs.append(seconds)
        assert json.loads(done.stdout)["function"]["hex"] == run.function.hex
    report("a search by goal, command line", f"{min(theirs):.3f} s")
    report("the same from Python", f"{min(ours):.3f} s, {min(ours) / min(theirs) - 1:+.1%}", "5%",
           min(ours) <= 1.05 * min(theirs))


def calling():
    for method in ("tree", "bitstring", "tabu"):
        calls = []
        seconds, run = timed(lambda: bs.search(n=8, fitness=lambda f: calls.append(0) or 0, seed=1,
                                               method=method, evaluations=200_000))
        rate = run.evaluations / seconds
        report(f"a trivial callable at n = 8, {method}",
               f"{rate:,.0f} evaluations/s, {len(calls) / run.evaluations:.0%} of them calls",
               "100,000", rate >= 100_000)


def importing():
    script = ("import numpy, time; start = time.perf_counter(); import bentscope; "
              "print(time.perf_counter() - start)")
    seconds = statistics.median(float(subprocess.check_output([sys.executable, "-c", script]))
                                for _ in range(5))
    report("import, after NumPy's", f"{1000 * seconds:.0f} ms", "200 ms", seconds < 0.2)


print("python")
measuring(8, 20_000)
measuring(12, 2_000)
beside_sage()
searching(sys.argv[1])
calling()
importing()
