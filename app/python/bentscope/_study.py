"""Studies: many runs of a grid of settings, kept in a directory."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any, Callable, Iterable, Mapping

from . import _core, _given
from ._search import Scorer


@dataclass(frozen=True)
class Study:
    """What `study` gives. Its lists of dicts are the rows of the directory's CSV files."""

    name: str
    complete: bool
    runs_done: int
    runs_total: int
    #: What the runs show, in words.
    conclusions: list[str]
    cells: list[dict[str, Any]] = field(repr=False)
    tests: list[dict[str, Any]] = field(repr=False)
    #: The pairs of cells that differ in one setting and have no test, each with its "reason".
    untested: list[dict[str, Any]] = field(repr=False)
    runs: list[dict[str, Any]] = field(repr=False)
    #: The quartiles of each cell's best so far, over evaluations.
    convergence: list[dict[str, Any]] = field(repr=False)


def _plain(key: str, value: Any, callables: dict[str, Callable[..., Any]]) -> Any:
    """As a plan's file would have it. A callable becomes its name, and goes into `callables`."""
    if key == "fitness" and callable(value):
        name = getattr(value, "__name__", None)
        if not isinstance(name, str) or not name or callables.setdefault(name, value) != value:
            raise ValueError(f"a study knows a callable by its __name__, and {value!r} needs "
                             "one that no other has")
        return name
    if isinstance(value, Mapping):
        return {name: _plain(name, each, callables) for name, each in value.items()
                if each is not None}
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        return [_plain(key, each, callables) for each in value]
    return _given.plain(key, value)


def study(directory: _given.FilePath, *, jobs: int | None = None, no_classes: bool = False,
          **plan: Any) -> Study:
    """Makes the runs of a plan that the directory lacks. With no plan, it only opens the study.

    The keywords are the keys of a plan: `name`, `runs`, `seed`, `grids` and the settings of
    the command line, each a value or a list. Every combination is a cell. `fitness` may list
    callables beside the built-in names. A callable is known by its `__name__`, so rename it when
    you change it. The built-in fitnesses run on `jobs` threads, and then the callables on this
    one. Ctrl-C gives the study so far.

    >>> import tempfile
    >>> def low_peak(f): return -abs(f.walsh).max()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     done = study(folder, n=5, goal="nonlinearity >= 12", method="tabu", runs=3,
    ...                  evaluations=5000, fitness=["peaks", low_peak])
    >>> [(cell["fitness"], cell["successes"]) for cell in done.cells]
    [('peaks', 3), ('low_peak', 3)]
    """
    path = _given.path("directory", directory)
    callables: dict[str, Callable[..., Any]] = {}
    text = json.dumps(_plain("plan", plan, callables))
    scorers = {name: Scorer(fitness, None) for name, fitness in callables.items()}
    if plan:
        with suppress(KeyboardInterrupt):
            _core.run_study(path, text, scorers, _given.keywords(jobs=jobs, no_classes=no_classes))
    report = json.loads(_core.report(path))
    for scorer in scorers.values():
        scorer.warn_of_rounding()
    for caution in report["warnings"]:
        _given.warn(caution)
    if plan and not report["complete"]:
        _given.warn("interrupted; the same call again goes on")
    elif callables and 1 < len(report["cells"]) < report["runs_total"] and not report["tests"]:
        _given.warn("no two cells could be tested; give them one goal, method and evaluations")
    return Study(**{each.name: report[each.name] for each in fields(Study)})
