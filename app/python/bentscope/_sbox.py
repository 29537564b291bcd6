"""S-boxes."""

from __future__ import annotations

import json
import operator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Iterable

import numpy as np
from numpy.typing import NDArray

from . import _core, _given
from ._function import Function


def _whole(what: str, value: Any, low: int, bits: int) -> int:
    if not hasattr(value, "__index__"):
        raise _given.wrong_type(what, "an integer", value)
    if not low <= operator.index(value) < 1 << bits:
        raise ValueError(f"{what} must be from {low} to 2**{bits} - 1, not {value}")
    return operator.index(value)


@dataclass(frozen=True, init=False)
class SBox:
    """An S-box of up to 12 input bits, from its words, S(0) first. SageMath's SBox will do.

    >>> present = SBox(int(digit, 16) for digit in "C56B90AD3EF84712")
    >>> present.nonlinearity, present.differential_uniformity, int(present.ddt[1, 3])
    (4, 4, 4)
    """

    words: tuple[int, ...] = field(repr=False)
    inputs: int
    #: The length of its largest word.
    outputs: int
    bijective: bool
    #: The least of all components; None past 24 input and output bits together.
    nonlinearity: int | None
    degree: int
    least_degree: int
    differential_uniformity: int
    #: None unless it is bijective.
    boomerang_uniformity: int | None = None

    def __init__(self, words: Iterable[int]) -> None:
        if isinstance(words, (str, dict, set)) or not isinstance(words, Iterable):
            raise _given.wrong_type("words", "a list of integers", words)
        table = tuple(_whole(f"word {x}", word, 0, 64) for x, word in enumerate(words))
        vars(self).update(json.loads(_core.sbox_summary(table)), words=table)

    def _table(self, linear: bool) -> NDArray[np.int64]:
        values = np.frombuffer(_core.sbox_table(self.words, linear), np.int64)
        return values.reshape(len(self.words), -1)

    @cached_property
    def ddt(self) -> NDArray[np.int64]:
        """ddt[a, b] counts the x with S(x) + S(x + a) = b."""
        return self._table(linear=False)

    @cached_property
    def lat(self) -> NDArray[np.int64]:
        """lat[a, b] counts the x with a.x = b.S(x), less half of all x."""
        return self._table(linear=True)

    def component(self, mask: int) -> Function:
        """The sum of the output bits that the mask picks."""
        mask = _whole("mask", mask, 1, self.outputs)
        return Function([bin(word & mask).count("1") % 2 for word in self.words])
