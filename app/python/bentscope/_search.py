"""Searches, and their results."""

from __future__ import annotations

import json
import math
import numbers
import os
import signal
import textwrap
import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any, Callable, Iterable, Iterator, NamedTuple, SupportsFloat

from . import _core, _display, _given
from ._function import Function, from_json, functions_of, read, wrap
from ._symmetry import with_group_as_text

_SETTINGS = _core.settings()
_DRIVING = ("seconds", "jobs", "progress", "checkpoint", "resume")


class Improvement(NamedTuple):
    """A function that was the best so far, and the evaluation that gave it."""

    evaluation: int
    fitness: float
    nonlinearity: int


@dataclass(frozen=True, repr=False)
class Run:
    """What `search` gives, and what its `progress` is called with."""

    found: bool
    #: The best, found or not.
    function: Function
    #: The solutions: several with `count`, and the front of a goal with several max or min.
    functions: list[Function]
    evaluations: int
    restarts: int
    seconds: float
    best_fitness: float
    history: list[Improvement]
    #: For each clause, its "clause", whether it "holds", and the "value".
    goal: list[dict[str, Any]]
    #: Everything that decided the run, the seed and the method included.
    settings: dict[str, Any]
    #: Whether Ctrl-C ended it.
    interrupted: bool
    #: The genome, if it is a tree.
    tree: str | None
    #: The generators of the group that the search worked under, each as its columns.
    symmetry: list[Any] | None
    #: Its "order", and the number of its "orbits".
    group: dict[str, Any] | None
    #: The smaller n at which the function was found, if it was lifted from there.
    lifted_from: int | None
    _outcome: str = field(compare=False)
    _file: str = field(compare=False)
    #: The genome, if it is a circuit.
    circuit: str | None = None
    #: The steps that led to the function, each with its "step" and "n".
    route: list[dict[str, Any]] | None = None
    #: How it was made, in words, unless one method alone found it.
    origin: str | None = None
    #: Which of the starts led to it, and in how many rows it differs from that.
    start_index: int | None = None
    distance: int | None = None
    #: The gate count of the tree or circuit, if that computes the function.
    gates: int | None = None

    def save(self, path: _given.FilePath) -> None:
        """Writes the result as JSON, which `read`, the command line and the window open."""
        _core.write_file(_given.path("path", path), self._file)

    def convert(self, to: str) -> str:
        """Its finds, or its best, in a notation. Unlike a Function, it has their gates."""
        return _core.convert(self._file, _given.text("to", to))

    def __repr__(self) -> str:
        return f"<Run: {self._outcome} {self.function!r}>"

    def _repr_html_(self) -> str:
        return f"<p>{_display.as_text(self._outcome)}</p>{self.function._repr_html_()}"


def _run_of(running: _core.Search, hurried: bool, interrupted: bool = False) -> Run:
    file, outcome, history = running.result(hurried)
    result = json.loads(file)
    solutions = result.get("functions", [result["function"]] if result["found"] else [])
    return Run(result["found"], from_json(result["function"]), list(map(from_json, solutions)),
               result["evaluations"], result["restarts"], result["seconds"],
               result["best_fitness"], [Improvement(*each) for each in history], result["goal"],
               result["settings"], interrupted, result.get("tree"), result.get("symmetry"),
               result.get("group"), result.get("lifted_from"), outcome, file,
               **{key: result.get(key)
                  for key in ("circuit", "route", "origin", "start_index", "distance", "gates")})


class Scorer:
    """Calls the user's fitness, and gives core a double."""

    def __init__(self, fitness: Callable[[Function], Any], optimum: float | None) -> None:
        self._fitness = fitness
        self._optimum = optimum
        #: The first whole number that a double could not hold.
        self._rounded: int | None = None

    def __call__(self, table: _core.Table, walsh: bytes) -> float:
        value = self._fitness(wrap(table, walsh=walsh))
        if not hasattr(value, "__float__") or getattr(value, "size", 1) != 1:
            raise _given.wrong_type("what fitness returns", "one number", value)
        if hasattr(value, "item"):
            value = value.item()
        try:
            score = float(value)
        except OverflowError:
            raise ValueError("what fitness returns is too large for a double") from None
        if abs(score) < 2.0 ** 53 or not isinstance(value, numbers.Integral):
            return score
        if int(score) != int(value) and self._rounded is None:
            self._rounded = int(value)
        # Rounding must not make a find of what falls short.
        if self._optimum is not None and int(value) < self._optimum:
            return min(score, math.nextafter(self._optimum, -math.inf))
        return score

    def warn_of_rounding(self) -> None:
        if self._rounded is not None:
            _given.warn(f"fitness returned {self._rounded}, which was rounded to a double, so that "
                        "near values count as equal; keep whole numbers within 2**53", 2)


def _starts(start: object, n: int | None) -> dict[str, Any]:
    """The settings that stand for `start`."""
    settings: dict[str, Any] = {}
    if isinstance(start, (str, bytes, os.PathLike)):
        settings = json.loads(_given.keywords(start=os.fsdecode(start)))
        functions = read(start, n=n)
    elif isinstance(start, Function):
        functions = [start]
    elif isinstance(start, Iterable):
        functions = functions_of(start)
    else:
        raise _given.wrong_type("start", "a Function, a list of them, or a path", start)
    return {**settings, "start_functions": [{"n": f.n, "hex": f.hex} for f in functions]}


def search(n: int | None = None, *, goal: str | None = None,
           start: Function | Iterable[Function] | _given.FilePath | None = None,
           fitness: str | Callable[[Function], SupportsFloat] | None = None,
           optimum: float | None = None, seconds: float | None = None, jobs: int | None = None,
           progress: Callable[[Run], object] | None = None,
           checkpoint: _given.FilePath | None = None, resume: _given.FilePath | None = None,
           **settings: Any) -> Run:
    """Searches for a function of n variables that meets a goal, or maximises your own fitness.

    >>> search(n=8, goal="balanced, nonlinearity >= 116", seed=1).function.nonlinearity
    116
    >>> run = search(n=6, fitness=lambda f: -abs(f.walsh).max(), optimum=-8, seed=1)
    >>> run.found, run.function.bent
    (True, True)

    A callable `fitness` gets a Function whose spectrum is at hand, and steers the search. A find
    meets the `goal` and reaches the `optimum`, whichever are given. The callable must give one
    value for one function, because scores are remembered. `group` also takes `Run.symmetry`,
    and `symmetry` a Function or a file, for its group.

    `start` is a Function to improve, or several to take in turn, or a file of them.

    `seconds` and `evaluations` set limits, and Ctrl-C gives the best so far. `jobs` is the number
    of threads, which changes no result. `progress` gets the Run so far, about ten times a second
    and at the end; it may end the search by raising StopIteration. `checkpoint` names a file that
    keeps the whole state, from which `resume` goes on; an exception or SIGTERM saves it too.

    The settings are those of the command line, and give the same run:
    """
    for keyword in settings:
        _given.require_known("keyword", keyword, [*(row[0] for row in _SETTINGS), *_DRIVING])
    if progress is not None and not callable(progress):
        raise _given.wrong_type("progress", "callable", progress)
    given = _given.keywords(n=n, goal=goal, fitness=None if callable(fitness) else fitness,
                            optimum=optimum, **with_group_as_text(settings))
    if start is not None:
        given = json.dumps({**json.loads(given), **_starts(start, n)})
    if resume is None and n is None and start is None:
        raise ValueError("search needs n, the number of variables, or start, or resume")
    if resume is not None and (set(json.loads(given)) - {"evaluations"} or callable(fitness)):
        raise ValueError("a resumed run keeps its settings, and takes none but evaluations")
    if callable(fitness) and checkpoint is not None:
        raise ValueError("a checkpoint cannot hold a callable fitness")
    resumed = None if resume is None else _given.path("resume", resume)
    saved = resumed if checkpoint is None else _given.path("checkpoint", checkpoint)
    if saved is not None:
        _core.require_writable(saved)
    scorer = Scorer(fitness, optimum) if callable(fitness) else None
    running = _core.Search(given, _given.keywords(seconds=seconds, jobs=jobs), resumed, scorer)
    if caution := running.caution():
        _given.warn(caution)

    def report() -> None:
        if failure := running.failed_save():
            _given.warn(failure, 2)
        if progress is not None and running.has_best():
            try:
                progress(_run_of(running, hurried=True))
            except StopIteration:
                raise _Enough from None

    interrupted = False
    try:
        with _saving_before_termination(saved is not None), suppress(_Enough):
            running.run(report, saved)
            report()
    except KeyboardInterrupt:
        if not running.has_best():
            raise
        interrupted = True
    finally:
        if failure := running.failed_save():
            _given.warn(failure)
    run = _run_of(running, hurried=interrupted, interrupted=interrupted)
    if scorer is not None:
        scorer.warn_of_rounding()
    if caution := "interrupted; this is the best so far" if interrupted else running.advice():
        _given.warn(caution)
    return run


class _Enough(Exception):
    """`progress` ended the search. A StopIteration from a fitness is an error like any other."""


@contextmanager
def _saving_before_termination(wanted: bool) -> Iterator[None]:
    """Lets SIGTERM stop the search, which then saves, before it ends the process as usual."""
    if (not wanted or threading.current_thread() is not threading.main_thread()
            or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL):
        yield
        return

    def stop(number: int, _frame: object) -> None:
        signal.signal(number, signal.SIG_IGN)
        raise SystemExit(128 + number)

    signal.signal(signal.SIGTERM, stop)
    try:
        yield
    finally:
        if signal.signal(signal.SIGTERM, signal.SIG_DFL) == signal.SIG_IGN:
            signal.raise_signal(signal.SIGTERM)


if search.__doc__:
    _indent = " " * 4 * search.__doc__.endswith(" ")
    search.__doc__ = search.__doc__.rstrip() + "\n\n" + "\n".join(
        textwrap.fill(f"{key}{' (' + ', '.join(choices) + ')' if choices else ''}: {meaning}", 96,
                      initial_indent=_indent, subsequent_indent=_indent + "    ")
        for key, meaning, choices in _SETTINGS)
