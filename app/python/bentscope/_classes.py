"""Equivalence classes, and the atlas of them."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field
from json import loads
from typing import Any, Iterator, NamedTuple

from . import _core, _given
from ._function import Function, from_json, functions_of


@dataclass(frozen=True)
class FunctionClass:
    """An equivalence class, with what its members share."""

    n: int
    #: Two functions are equivalent exactly when these are equal.
    canonical: Function
    automorphisms: int
    #: How many functions it holds.
    size: int
    degree: int
    rank: int
    linearity_index: int
    #: None unless its functions are bent.
    maiorana_mcfarland: bool | None
    #: Its number in the atlas, which has the orthogonal classes up to n = 8.
    atlas: int | None
    #: From `atlas`: the number of the first class that is EA-equivalent to it.
    ea_class: int | None
    #: From `classify`: the places of its functions in the list.
    members: list[int] = field(hash=False)


@dataclass(frozen=True)
class Classification:
    """What `classify` gives. Functions are named by their places in its list."""

    equivalence: str
    classes: list[FunctionClass]
    #: Those that the equivalence does not apply to.
    skipped: list[int]
    skipped_because: list[str]
    #: Those that were not done at `seconds` or at Ctrl-C.
    undecided: list[int]


class Witness(NamedTuple):
    """g(x) = f(matrix x + shift) + linear.x + constant. Vectors, and columns, are integers."""

    matrix: list[int]
    shift: int
    linear: int
    constant: int


@dataclass(frozen=True)
class Comparison:
    """What `compare` gives: a witness if they are equivalent, and otherwise a reason."""

    equivalence: str
    #: None if undecided.
    equivalent: bool | None
    witness: Witness | None
    reason: str | None

    def __bool__(self) -> bool:
        return bool(self.equivalent)


class Share(NamedTuple):
    """A part of the atlas."""

    classes: int
    functions: int


@dataclass(frozen=True)
class Atlas:
    """What `atlas` gives. Its items are its classes, counted from 0."""

    n: int
    target: str
    #: How many functions its classes hold.
    count: int
    classes: int
    ea_classes: int
    outside_maiorana_mcfarland: Share
    by_degree: dict[int, Share]
    by_automorphisms: dict[int, Share] = field(repr=False)
    _numbers: list[int] = field(repr=False)

    @functools.cached_property
    def functions(self) -> list[Function]:
        """The canonical form of each class."""
        return [each.canonical for each in self]

    def __len__(self) -> int:
        return self.classes

    def __getitem__(self, place: int) -> FunctionClass:
        if isinstance(place, slice):
            raise _given.wrong_type("the place of a class", "an integer", place)
        return _class_of(loads(_core.atlas_member(self.n, self.target, self._numbers[place])))

    def __iter__(self) -> Iterator[FunctionClass]:
        return (self[place] for place in range(len(self)))


def _class_of(json: dict[str, Any]) -> FunctionClass:
    return FunctionClass(
        json["n"], from_json({"hex": json.get("canonical"), **json}), int(json["automorphisms"]),
        int(json["size"]), json["degree"], json["rank"], json["linearity_index"],
        json["maiorana_mcfarland"], json.get("atlas"), json.get("ea_class"),
        json.get("members", []))


def classify(functions: Any, *, equivalence: str | None = None, seconds: float | None = None,
             jobs: int | None = None) -> Classification:
    """Sorts a list of functions, or the rows of an array, into equivalence classes.

    `equivalence` is "orthogonal" if every function is self-dual or anti-self-dual, and otherwise
    "ea". `jobs` is every core. After `seconds`, or at Ctrl-C, the rest are left undecided.

    >>> found = classify(["x1*x2 + x3*x4", "x1*x2*x3 + x4", "x1*x3 + x2*x4 + x1"])
    >>> found.equivalence, [each.members for each in found.classes]
    ('ea', [[0, 2], [1]])
    """
    text, interrupted = _core.classify(
        [function._table for function in functions_of(functions)],
        _given.keywords(equivalence=equivalence, seconds=seconds, jobs=jobs))
    json = loads(text)
    if interrupted:
        _given.warn(f"interrupted, with {len(json['undecided'])} left undecided")
    return Classification(json["equivalence"], [_class_of(each) for each in json["classes"]],
                          json["skipped"], json["skipped_because"], json["undecided"])


def compare(f: Any, g: Any, *, equivalence: str | None = None,
            seconds: float | None = None) -> Comparison:
    """Whether two functions are equivalent, with the evidence. The keywords are `classify`'s.

    >>> compare("x1*x2 + x3*x4", "x1*x3 + x2*x4").equivalent
    True
    """
    text, interrupted = _core.compare(Function(f)._table, Function(g)._table,
                                      _given.keywords(equivalence=equivalence, seconds=seconds))
    json = loads(text)
    if interrupted:
        _given.warn("interrupted, so the comparison may be undecided")
    witness = Witness(**json["witness"]) if "witness" in json else None
    return Comparison(json["equivalence"], json["equivalent"], witness, json.get("reason"))


def atlas(n: int, *, target: str | None = None, goal: str | None = None,
          max_degree: int | None = None) -> Atlas:
    """The orthogonal classes of all self-dual functions of 2, 4, 6 or 8 variables.

    `target` may be "anti-self-dual". `goal` and `max_degree` narrow it.

    >>> small = atlas(4)
    >>> small.count, [each.size for each in small]
    (20, [12, 8])
    """
    text, numbers = _core.atlas(
        _given.keywords(n=n, target=target, goal=goal, max_degree=max_degree))
    json = loads(text)

    def shares(key: str) -> dict[int, Share]:
        return {int(value): Share(**share) for value, share in json[key].items()}

    return Atlas(json["n"], json["target"], json["count"], json["classes"], json["ea_classes"],
                 Share(**json["outside_maiorana_mcfarland"]), shares("by_degree"),
                 shares("by_automorphisms"), numbers)
