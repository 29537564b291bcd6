"""Prints app/python/bentscope/_properties.pyi, from the table of properties."""

from bentscope._properties import PROPERTIES


def stub():
    lines = ["# Written by tests/python/property_stub.py.",
             "PROPERTIES: list[tuple[str, str, str, bool]]", "", "", "class Properties:"]
    for key, _, kind, has_limit in PROPERTIES:
        lines += ["    @property", f"    def {key}(self) -> {kind}{' | None' * has_limit}: ..."]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(stub(), end="")
