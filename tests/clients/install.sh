#!/usr/bin/env bash
# Installs the Python package from a git URL, and the wheel which that builds, each into a fresh
# environment outside the checkout, and uses it there. It takes what is committed, and leaves the
# wheel in build/.
# With no package index, pass a folder that holds scikit-build-core; NumPy and pybind11 are then
# the system's.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
backend=${1:+$(realpath "$1")}
python=${PYTHON:-/usr/bin/python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset PYTHONPATH

pip_in() {
    PYTHONPATH=$backend "$1/bin/python" -m pip "$2" ${backend:+--no-index --no-build-isolation} \
        --cache-dir "$work/cache" "${@:3}"
}

use() {
    "$1/bin/python" -I - <<'PYTHON'
import importlib.metadata, pathlib, sys
import bentscope as bs

package = pathlib.Path(bs.__file__).parent
assert package.is_relative_to(sys.prefix), package
assert (package / "py.typed").exists() and (package / "_core.pyi").exists()
notices = [each for each in importlib.metadata.files("bentscope") if each.name == "copyright"]
assert all(name in notices[0].read_text() for name in ("M4RI", "Highway", "pybind11"))
assert "libQt" not in pathlib.Path("/proc/self/maps").read_text()
run = bs.search(n=8, goal="self-dual, degree = 4", seed=1)
assert run.found and run.function.self_dual
found = bs.classify([run.function]).classes[0]
assert bs.atlas(8)[found.atlas - 1].canonical == found.canonical
assert bs.search(n=9, goal="nonlinearity >= 240", seed=1).function.nonlinearity >= 240
print(f"{package}: version {bs.__version__} found class {found.atlas} of the atlas")
PYTHON
}

for environment in from-wheel from-git; do
    "$python" -m venv ${backend:+--system-site-packages} "$environment"
done
pip_in from-git install "git+file://$root@$(git -C "$root" rev-parse HEAD)"
use from-git
# pip keeps the wheel of a fixed commit.
wheel=$(find cache -name 'bentscope-*.whl')
install -D -t "$root/build" "$wheel"
pip_in from-wheel install "$wheel"
use from-wheel
