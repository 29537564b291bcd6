"""An attribute for each row of core's table of properties. Their types are in the stub."""

import builtins

from . import _core

PROPERTIES = _core.properties()


class Properties:
    __slots__ = ()


def _attribute(row, key, meaning, kind):
    def value(self):
        if key not in self._known:
            exact = self._table.value(row)
            self._known[key] = None if exact is None else kind(exact)
        return self._known[key]

    return property(value, doc=meaning)


for _row, (_key, _meaning, _kind, _) in enumerate(PROPERTIES):
    setattr(Properties, _key, _attribute(_row, _key, _meaning, getattr(builtins, _kind)))
