"""One property of many functions, on the tuned path."""

from __future__ import annotations

from typing import Any, Iterator

import numpy as np

from . import _given
from ._function import Function, functions_of, holds_functions, is_whole
from ._properties import PROPERTIES

_ROWS = {key: row for row, (key, *_) in enumerate(PROPERTIES)}
_TYPES = {**{key: kind for key, _, kind, _ in PROPERTIES},
          "fit1": "int", "fit2": "float", "walsh": "int"}


def measure(tables: Any, name: str) -> Any:
    """A property of each row of a 2-D array of bits or of signs, as an array.

    `name` is a word or measure of a goal, or "fit1", "fit2" or "walsh". A list of
    functions of one size will do for `tables`, and a single function gives a single value.

    >>> measure([[0, 0, 0, 1], [0, 1, 1, 0]], "nonlinearity").tolist()
    [1, 0]
    >>> measure([0, 1, 1, 0], "balanced")
    True
    >>> measure([[1, 1, 1, -1], [1, 1, 1, 1]], "walsh").tolist()
    [[2, 2, 2, -2], [4, 0, 0, 0]]
    """
    key = _given.text("name", name).decode().lower().replace("-", "_")
    _given.require_known("measure", key, _TYPES)
    array = _given.values(_as_values(tables))
    if array.shape == (0,):
        return np.empty(0, _TYPES[key])
    rows = _given.rows(array)
    if key == "walsh":
        spectra = np.empty(array.shape, np.int64)
        rows.spectra(spectra)
        return spectra
    values = np.empty(len(array) if array.ndim == 2 else 1)
    if key in _ROWS:
        rows.values(_ROWS[key], values)
    else:
        rows.fitnesses(key, values)
    typed = values.astype(_TYPES[key], copy=False)
    return typed if array.ndim == 2 else typed.item()


def _as_values(tables: Any) -> Any:
    if is_whole(type(tables)):
        return Function(tables).table
    if isinstance(tables, Iterator):
        tables = list(tables)
    if not hasattr(tables, "__iter__") or not holds_functions(tables):
        return tables
    functions = functions_of(tables)
    if len({function.n for function in functions}) > 1:
        raise ValueError("these functions differ in n; measure takes one size at a time")
    return np.stack([function.table for function in functions])
