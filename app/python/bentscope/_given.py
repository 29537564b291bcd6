"""Turns what users hold into what the extension takes."""

from __future__ import annotations

import difflib
import json
import numbers
import operator
import os
import sys
import warnings
from typing import Any, Iterable, Union

import numpy as np
from numpy.typing import NDArray

from . import _core

FilePath = Union[str, bytes, os.PathLike[str], os.PathLike[bytes]]


class WrongType(ValueError, TypeError):
    """All bad input is a ValueError, and Python's own word for this kind is TypeError."""


def wrong_type(keyword: str, wanted: str, value: object) -> WrongType:
    return WrongType(f"{keyword} must be {wanted}, not {type(value).__name__}")


def warn(message: str, depth: int = 1) -> None:
    """Warns every time, and not once for each line of the user's, since it is about this result.

    `depth` counts the calls from the user's, which is where the warning points.
    """
    caller = sys._getframe(depth)
    caller = caller.f_back or caller
    warnings.warn_explicit(message, UserWarning, caller.f_code.co_filename, caller.f_lineno,
                           caller.f_globals.get("__name__", "<string>"))


def require_known(kind: str, name: object, known: Iterable[str]) -> None:
    names = list(known)
    if isinstance(name, str) and name in names:
        return
    near = difflib.get_close_matches(str(name), names, 1)
    advice = f"did you mean {near[0]!r}?" if near else "there are " + ", ".join(names)
    raise WrongType(f"unknown {kind} {name!r}; {advice}")


def text(keyword: str, value: object) -> bytes:
    if not isinstance(value, str):
        raise wrong_type(keyword, "text", value)
    return value.encode(errors="replace")


def path(keyword: str, value: object) -> bytes:
    if not isinstance(value, (str, bytes, os.PathLike)):
        raise wrong_type(keyword, "a path", value)
    name: bytes = os.fsencode(value)
    if b"\0" in name:
        raise ValueError(f"{keyword} holds a null character")
    return name


def plain(keyword: str, value: Any) -> object:
    """The numbers of NumPy and Sage become Python's."""
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if isinstance(value, (str, os.PathLike)):
        return text(keyword, os.fsdecode(value)).decode()
    if not isinstance(value, numbers.Real):
        raise wrong_type(keyword, "a number or text", value)
    if not abs(value) < 1e100:
        raise ValueError(f"{keyword} is out of range")
    return int(value) if isinstance(value, numbers.Integral) else float(value)


def keywords(**given: object) -> str:
    """As JSON, whose values core checks. None stands for the default."""
    return json.dumps({key: plain(key, value) for key, value in given.items()
                       if value is not None})


def values(source: Any) -> NDArray[Any]:
    """Contiguous integers, copied only if need be. What is no whole number becomes a 2."""
    if not isinstance(source, (np.ndarray, list, tuple)) and not hasattr(source, "__array__"):
        if not hasattr(source, "__len__") or not hasattr(source, "__getitem__"):
            raise wrong_type("a function", "text, an integer or a sequence of values", source)
    if np.ma.is_masked(source):  # type: ignore[no-untyped-call]
        raise ValueError("a truth table can have no masked values")
    try:
        array = np.asarray(source)
    except ValueError:
        raise ValueError("the rows differ in length") from None
    if array.dtype.kind == "f":
        array = np.select([array == 0, array == 1, array == -1], [0, 1, -1], 2)
    elif array.dtype.kind == "O":
        array = np.array([_small(value) for value in array.flat], np.int8).reshape(array.shape)
    elif array.dtype.kind not in "biu":
        raise WrongType(f"a truth table holds integers, not values of type {array.dtype}")
    if array.flags.c_contiguous and array.flags.aligned and array.dtype.isnative:
        return array
    return np.array(array, array.dtype.newbyteorder("="), order="C")


def _small(value: Any) -> int:
    try:
        whole = operator.index(value)
    except TypeError:
        raise wrong_type("each value of a truth table", "an integer", value) from None
    return whole if abs(whole) <= 1 else 2


def rows(array: NDArray[Any]) -> _core.Rows:
    """Of what `values` gave: a function for each row, or one if there is a single dimension."""
    if array.ndim not in (1, 2):
        raise WrongType(f"truth tables have one dimension or two, and these have {array.ndim}")
    return _core.Rows(array[None] if array.ndim == 1 else array, array.dtype.kind == "i")
