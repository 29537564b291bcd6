"""Functions, and reading them."""

from __future__ import annotations

import operator
import os
import threading
from concurrent import futures
from json import loads
from typing import IO, Any, Callable, NoReturn, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _core, _display, _given, _sage
from ._properties import Properties

_PICKLE_VERSION = 1
#: From this many rows or bytes on, reading and writing can take long enough to wait for.
_LARGE = 1 << 18
_T = TypeVar("_T")


class Function(Properties):
    """A Boolean function of n variables. It is immutable, hashable and picklable.

    `source` is text in any notation, an integer whose lowest bit is f(0), a sequence or array of
    bits or of signs, or a BooleanFunction or Boolean polynomial of SageMath. An integer needs `n`.
    `options` are those of `read`.

    >>> f = Function("x1*x2 + x3*x4")
    >>> f
    Function(0x7888, n=4)
    >>> f.self_dual, f.nonlinearity, f.degree
    (True, 6, 2)
    >>> Function([0, 0, 0, 1]) == Function([1, 1, 1, -1]) == Function(8, n=2)
    True

    Each property is worked out on first use, and is None past its size limit. Functions are equal
    when their tables are, whatever their names.
    """

    __slots__ = ("_table", "_name", "_known")
    _table: _core.Table
    _name: str
    _known: dict[str, Any]

    def __new__(cls, source: Any, n: int | None = None, *, name: str | None = None,
                **options: str | int | None) -> Function:
        table, read_name = _table_of(_sage.from_sage(source), n, options)
        if _sage.is_function(type(source)):
            read_name = ""
        return wrap(table, read_name if name is None else _given.text("name", name).decode(), cls)

    @property
    def n(self) -> int:
        """The number of variables."""
        return self._table.n()

    @property
    def name(self) -> str:
        """What its file called it; empty if nothing."""
        return self._name

    @property
    def hex(self) -> str:
        """The table as one hexadecimal number, with f(0) in its last bit."""
        return self._table.hex()

    @property
    def anf(self) -> str:
        """The algebraic normal form.

        >>> Function([0, 1, 1, 1]).anf
        'x1*x2 + x1 + x2'
        """
        return _abandonable(self._table.anf, 1 << self.n)

    @property
    def table(self) -> NDArray[np.int8]:
        """The values as a read-only array, f(0) first. x1 is the lowest bit of an index.

        Sums of these small integers wrap at 128, so compute with `signs`.

        >>> Function("x1", n=2).table.tolist()
        [0, 1, 0, 1]
        """
        bits = np.unpackbits(np.frombuffer(self._table.packed(), np.uint8), count=1 << self.n,
                             bitorder="little").view(np.int8)
        bits.flags.writeable = False
        return bits

    @property
    def signs(self) -> NDArray[np.int64]:
        """(-1)^f as a read-only array, f(0) first, in integers that leave room for arithmetic.

        >>> signs = Function("x1*x2").signs
        >>> signs.tolist(), int(signs @ signs)
        ([1, 1, 1, -1], 4)
        """
        signs = 1 - 2 * self.table.astype(np.int64)
        signs.flags.writeable = False
        return signs

    @property
    def walsh(self) -> NDArray[np.int64]:
        """The Walsh spectrum as a read-only array: W(a) is the sum of (-1)^(f(x) + a.x).

        >>> Function("x1*x2").walsh.tolist()
        [2, 2, 2, -2]
        """
        if "walsh" not in self._known:
            self._known["walsh"] = self._table.spectrum()
        return np.frombuffer(self._known["walsh"], np.int64)

    @property
    def weight(self) -> int:
        """The number of rows at which it is 1."""
        return self._table.weight()

    @property
    def dual(self) -> Function | None:
        """The function that the signs of the spectrum spell; None unless it is bent."""
        table = self._table.dual()
        return None if table is None else wrap(table)

    @property
    def fit1(self) -> int | None:
        """How many values of the spectrum are those of a self-dual function; None for odd n."""
        matches = self._table.fitness("fit1")
        return None if matches is None else int(matches)

    @property
    def fit2(self) -> float | None:
        """fit1, plus a fraction for how near the other values are."""
        return self._table.fitness("fit2")

    @property
    def rank(self) -> int | None:
        """The rank over GF(2) of the matrix f(x + y)."""
        return self._once("rank", self._table.rank)

    @property
    def linearity_subspace(self) -> list[int] | None:
        """A basis of a largest subspace on which every second derivative is zero."""
        basis = self._once("subspace", self._table.subspace)
        return None if basis is None else list(basis)

    @property
    def linearity_index(self) -> int | None:
        """The dimension of that subspace."""
        basis = self.linearity_subspace
        return None if basis is None else len(basis)

    @property
    def annihilator(self) -> dict[str, str] | None:
        """The "hex" of one of least degree, and whether it is "of" "f" or its "complement"."""
        witness: dict[str, str] | None = loads(self._once("annihilator", self._table.annihilator))
        return witness

    @property
    def flat(self) -> dict[str, Any] | None:
        """The "origin" and "basis" of a flat that makes it normal, or else weakly normal."""
        witness: dict[str, Any] | None = loads(self._once("flat", self._table.flat))
        return witness

    @property
    def maiorana_mcfarland(self) -> bool | None:
        """Whether it is in the completed Maiorana-McFarland class; None unless it is bent."""
        outside = self.outside_maiorana_mcfarland if self.bent else None
        return None if outside is None else not outside

    def meets(self, goal: str) -> bool:
        """Whether every clause of the goal holds.

        It raises a ValueError if that hangs on a value which is past its size limit.

        >>> Function("x1*x2 + x3*x4").meets("bent, degree = 2")
        True
        """
        return self._table.meets(_given.text("goal", goal))

    def convert(self, to: str) -> str:
        """The text of a file in a notation such as "hex", "anf", "json", "latex" or "c".

        >>> Function(8, n=2).convert("latex").strip()
        '$f(x_{1}, \\\\dots, x_{2}) = x_{1} x_{2}$'
        """
        notation = _given.text("to", to)
        return _abandonable(lambda: self._table.write(notation, self._name), 1 << self.n)

    def to_sage(self) -> Any:
        """SageMath's BooleanFunction with the same table. Its x0 is x1 here."""
        return _sage.to_sage(self.table.tolist())

    def __int__(self) -> int:
        return int.from_bytes(self._table.packed(), "little")

    def _once(self, key: str, work: Callable[[], _T]) -> _T:
        if key not in self._known:
            self._known[key] = work()
        value: _T = self._known[key]
        return value

    def _key(self) -> tuple[int, bytes]:
        return self.n, self._table.packed()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Function):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Function cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a Function cannot be changed")

    def _state(self) -> tuple[Any, ...]:
        return _PICKLE_VERSION, *self._key(), self._name

    def __reduce__(self) -> tuple[Any, ...]:
        """For a subclass. The package registers its own way for this class."""
        return type(self)._unpickle, self._state()

    @classmethod
    def _unpickle(cls, version: int, *state: Any) -> Function:
        if version != _PICKLE_VERSION:
            raise ValueError("this Function was pickled by a newer release of Bentscope")
        n, packed, name = state
        return wrap(_core.Table(n, packed), name, cls)

    def __repr__(self) -> str:
        name = f", name={self._name!r}" if self._name else ""
        if self.n <= 8:
            return f"Function(0x{self.hex}, n={self.n}{name})"
        return f"<Function 0x{self.hex[:32]}..., n={self.n}{name}>"

    def _repr_html_(self) -> str:
        return _display.html_of(self, *self._table.summary())


# These pass by __setattr__, and are quick enough for every evaluation of a search.
_set_table, _set_name, _set_known = (vars(Function)[slot].__set__ for slot in Function.__slots__)


def wrap(table: _core.Table, name: str = "", kind: type[Function] = Function,
         **known: object) -> Function:
    function = object.__new__(kind)
    _set_table(function, table)
    _set_name(function, name)
    _set_known(function, known)
    return function


def from_json(json: dict[str, Any]) -> Function:
    return wrap(_table_of_integer(int(json["hex"], 16), json["n"]), json.get("name", ""))


def _abandonable(work: Callable[[], _T], size: int) -> _T:
    """Large work that cannot be stopped gets a thread, which Ctrl-C leaves to end by itself."""
    if size < _LARGE or threading.current_thread() is not threading.main_thread():
        return work()
    result: futures.Future[_T] = futures.Future()

    def run() -> None:
        try:
            result.set_result(work())
        except BaseException as error:
            result.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return result.result()


def _read(source: bytes, is_path: bool, n: object, options: dict[str, Any],
          depth: int) -> list[tuple[_core.Table, str]]:
    """`depth` counts the calls from the user's, which is where a warning should point."""
    for keyword in options:
        _given.require_known("keyword", keyword, _core.reading_options)
    given = _given.keywords(n=n, **options)
    size = len(source)
    if is_path:
        size = os.path.getsize(source) if os.path.isfile(source) else _LARGE
    functions, cautions = _abandonable(lambda: _core.read(source, is_path, given), size)
    for caution in cautions:
        _given.warn(caution, depth + 1)
    return functions


def _table_of_integer(value: int, n: Any) -> _core.Table:
    if n is None:
        raise ValueError("an integer does not show its leading zeros, so it needs n")
    if not hasattr(n, "__index__") or not 1 <= operator.index(n) <= _core.max_variables:
        raise ValueError(f"n must be a whole number from 1 to {_core.max_variables}, not {n!r}")
    rows = 1 << operator.index(n)
    if value < 0 or value.bit_length() > rows:
        raise ValueError(f"with n={n}, the integer must be from 0 to 2**{rows} - 1")
    return _core.Table(operator.index(n), value.to_bytes((rows + 7) // 8, "little"))


def _table_of(source: Any, n: Any, options: dict[str, Any]) -> tuple[_core.Table, str]:
    options = {key: value for key, value in options.items() if value is not None}
    if isinstance(source, str):
        found = _read(_given.text("source", source), False, n, options, 3)
        if len(found) > 1:
            raise ValueError(f"this text holds {len(found)} functions; "
                             "read(io.StringIO(text)) gives them all")
        return found[0]
    if isinstance(source, Function):
        table, name = source._table, source._name
    elif hasattr(source, "__index__") and not hasattr(source, "__len__"):
        table, name = _table_of_integer(operator.index(source), n), ""
    else:
        array = _given.values(source)
        if array.ndim == 2 and len(array) != 1:
            raise ValueError(f"this array has {len(array)} rows, and each row is a function")
        table, name = _given.rows(array).tables()[0], ""
        if options:
            spell = "{:+d}" if options.get("format") == "signs" else "{:d}"
            listed = ", ".join(map(spell.format, array.ravel().tolist()))
            return _read(f"[{listed}]".encode(), False, n, options, 3)[0]
    if options:
        raise _given.WrongType(f"only text and sequences take {', '.join(options)}")
    if n is not None and n != table.n():
        raise ValueError(f"this is a function of {table.n()} variables, and n is {n!r}")
    return table, name


def functions_of(sources: Any) -> list[Function]:
    """Of the rows of an array, or of anything else that lists functions."""
    if isinstance(sources, (str, bytes)) or not hasattr(sources, "__iter__"):
        raise _given.wrong_type("functions", "a list of functions, or a 2-D array", sources)
    if not hasattr(sources, "__array__") or holds_functions(sources):
        return [item if isinstance(item, Function) else Function(item) for item in sources]
    return [wrap(table) for table in _given.rows(_given.values(sources)).tables()]


def holds_functions(sources: Any) -> bool:
    """Whether this lists whole functions, and not values or rows of values."""
    if hasattr(sources, "__array__"):
        sources = np.asarray(sources)
        if sources.ndim != 1 or sources.dtype.kind not in "OU":
            return False
    return any(map(is_whole, set(map(type, sources))))


def is_whole(kind: type) -> bool:
    return issubclass(kind, (Function, str)) or _sage.is_function(kind)


def read(file: _given.FilePath | IO[str] | IO[bytes], *, n: int | None = None,
         **options: str | int | None) -> list[Function]:
    """The functions of a file, given by its path or already open.

    The notation is detected, and whatever is doubtful is a warning. `options` decide instead:
    format, match, column, layout, bit_order, variable_order, modulus, basis and components.

    >>> import io
    >>> read(io.StringIO("name,hex\\nfirst,0x7888\\nsecond,0x6ac0"))
    [Function(0x7888, n=4, name='first'), Function(0x6ac0, n=4, name='second')]
    """
    if hasattr(file, "read"):
        content = file.read()
        source = content if isinstance(content, bytes) else _given.text("a file", content)
    else:
        source = _given.path("file", file)
    return [wrap(*found) for found in _read(source, not hasattr(file, "read"), n, options, 2)]
