"""Evolve, measure and classify Boolean functions.

>>> import bentscope as bs
>>> bs.Function("x1*x2 + x3*x4").self_dual
True
>>> run = bs.search(n=8, goal="self-dual, degree = 4", seed=1)
>>> run.found, run.function.nonlinearity
(True, 120)
>>> bs.classify([run.function]).classes[0].degree
4
"""

import copyreg as _copyreg
from typing import Any as _Any

from . import _core
from ._census import Census, census
from ._classes import (Atlas, Classification, Comparison, FunctionClass, Share, Witness, atlas,
                       classify, compare)
from ._function import Function, read
from ._measure import measure
from ._sbox import SBox
from ._search import Improvement, Run, search
from ._study import Study, study
from ._symmetry import FixingGroup, Symmetry, symmetry

__version__: str = _core.version
__all__ = ["Atlas", "Census", "Classification", "Comparison", "FixingGroup", "Function",
           "FunctionClass", "Improvement", "Run", "SBox", "Share", "Study", "Symmetry", "Witness",
           "atlas", "census", "classify", "compare", "measure", "read", "search", "study",
           "symmetry"]


# A pickle names this function, and so none of the private modules, which may change.
def _restore(name: str, *state: _Any) -> _Any:
    kind = globals()[name]
    if kind is Function:
        return Function._unpickle(*state)
    return kind(*state) if issubclass(kind, tuple) else object.__new__(kind)


def _reduce(value: _Any) -> _Any:
    name = type(value).__name__
    if isinstance(value, Function):
        return _restore, (name, *value._state())
    if isinstance(value, tuple):
        return _restore, (name, *value)
    return _restore, (name,), vars(value)


for _name in __all__:
    if isinstance(globals()[_name], type):
        _copyreg.pickle(globals()[_name], _reduce)
