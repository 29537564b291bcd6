"""Docstrings, the manual and the notebook, as users would run them."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys

import pytest

import bentscope as bs


@pytest.mark.parametrize("name", ["bentscope", "Function", "read", "measure", "search", "classify",
                                  "compare", "atlas", "study", "SBox"])
def test_docstrings(name):
    runner = doctest.DocTestRunner()
    finder = doctest.DocTestFinder(recurse=name != "bentscope")
    for test in finder.find(getattr(bs, name, bs), name, module=False, globs=dict(vars(bs))):
        runner.run(test)
    assert runner.tries > 0 and runner.failures == 0


def test_the_manual(root, tmp_path, monkeypatch):
    """A comment that starts with => gives the value of its line."""
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text(), re.S)
    code, checks = re.subn(r"(?m)^(\S.*?) +# => (.*)$", r"assert (\1) == (\2)", "\n".join(blocks))
    assert checks > 0
    exec(code, {})


def test_the_check_of_the_record_needs_no_bentscope(root):
    code, = re.findall(r"```python\n(.*?)```", (root / "docs/records.md").read_text(), re.S)
    assert "== 1000" in code
    exec(code, {})


def test_the_notebook(root, tmp_path):
    # It writes its study beside itself.
    notebook = shutil.copy(root / "docs/own-fitness.ipynb", tmp_path)
    subprocess.run([sys.executable, "-m", "nbconvert", "--execute", "--inplace", notebook],
                   check=True,
                   env={**os.environ, "HOME": str(tmp_path),
                        "PYTHONPATH": os.path.dirname(bs.__path__[0])})
    cells = json.loads((tmp_path / "own-fitness.ipynb").read_text())["cells"]
    shown = json.dumps([cell.get("outputs") for cell in cells])
    assert "p_holm" in shown and "a difference at the 5% level" in shown
    assert shown.count('"image/png"') == 2
