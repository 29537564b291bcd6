"""Checks the package and the exports against real SageMath and LaTeX.

    apt-get install --no-install-recommends sagemath texlive-latex-base
    ./run build && ./run python
    PYTHONPATH=build/python sage -python tests/clients/sage_and_latex.py build/bin/bentscope-cli
"""

import io
import json
import random
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from multiprocessing import get_context
from pathlib import Path

from sage.all import GF, RR, ZZ, BooleanPolynomialRing, random_matrix, vector
from sage.crypto.boolean_function import BooleanFunction
from sage.crypto.sboxes import sboxes
from sage.repl.preparse import preparse_file

import bentscope as bs

CLI = Path(sys.argv[1]).resolve()
RANDOM = random.Random(1)


def random_function(n):
    return bs.Function(RANDOM.getrandbits(1 << n), n)


def cli(*words):
    done = subprocess.run([CLI, *map(str, words)], capture_output=True, text=True)
    assert done.returncode in (0, 1) and done.stdout, (words, done.stderr)
    return done.stdout


def saved(folder, name, *functions):
    path = folder / name
    path.write_text("".join(f.convert("anf").split("#")[0].strip() + f"  # n = {f.n}\n"
                            for f in functions))
    return path


def functions_go_both_ways():
    sample = [random_function(n) for n in range(1, 11) for _ in range(10)]
    sample += [bs.Function([value] * 8) for value in (0, 1)] + bs.atlas(6).functions
    for f in sample:
        theirs = f.to_sage()
        assert isinstance(theirs, BooleanFunction) and bs.Function(theirs) == f
        assert theirs.nonlinearity() == f.nonlinearity
        assert list(theirs.walsh_hadamard_transform()) == f.walsh.tolist()
        polynomial = theirs.algebraic_normal_form()
        ring = polynomial.parent()
        ours = eval(f.anf, {f"x{i + 1}": x for i, x in enumerate(ring.gens())})
        assert ring(ours) == polynomial and bs.Function(polynomial) == f
    for order in ("lex", "deglex", "degneglex"):
        z, y, _, a = BooleanPolynomialRing(names="z,y,x,a", order=order).gens()
        assert bs.Function(z * y + a + 1) == bs.Function("x1*x2 + x4 + 1")
        assert bs.Function((z * y).lm()) == bs.Function("x1*x2", 4)
    bits = [0, 0, 0, 1]
    for source in ([ZZ(bit) for bit in bits], [GF(2)(bit) for bit in bits], vector(GF(2), bits),
                   vector(ZZ, bits), ZZ(8)):
        assert bs.Function(source, n=ZZ(2)) == bs.Function(bits)
    assert bs.measure([f.to_sage() for f in sample[-8:]], "bent").all()
    run = bs.search(n=ZZ(4), fitness=lambda f: ZZ(f.to_sage().nonlinearity()), optimum=ZZ(6),
                    seed=ZZ(1), seconds=RR(60), mutation=ZZ(1) / 2)
    assert run.function.to_sage().is_bent()
    return f"{len(sample)} functions agree in table, spectrum, nonlinearity and ANF"


def conventions_differ_as_the_manual_says():
    for f in (bs.Function(table, 4) for table in range(1 << 16)):
        constant = f.weight in (0, 16)
        assert f.to_sage().correlation_immunity() == f.correlation_immunity - constant
    x = BooleanPolynomialRing(3, "x").gens()
    assert bs.Function(x[0] * x[1] + x[2]).name == ""
    return "correlation immunity differs only for the constants"


def both_use_m4ri_at_once():
    sample = [random_function(12) for _ in range(200)]
    with ThreadPoolExecutor(1) as pool:
        ours = pool.submit(bs.measure, sample, "algebraic_immunity")
        products = 0
        while not ours.done():
            a = random_matrix(GF(2), 200)
            assert a.rank() == a.transpose().rank() and (a * a).nrows() == 200
            products += 1
    assert ours.result().tolist() == [f.algebraic_immunity for f in sample] and products > 0
    return f"Sage made {products} products with M4RI beside a thread of ours"


def check_sbox(name):
    theirs = sboxes[name]
    ours = bs.SBox(theirs)
    assert ours.ddt.tolist() == list(map(list, theirs.difference_distribution_table())), name
    assert ours.lat.tolist() == list(map(list, theirs.linear_approximation_table())), name
    assert (ours.inputs, ours.outputs, ours.bijective, ours.nonlinearity, ours.degree,
            ours.least_degree, ours.differential_uniformity) == (
        theirs.input_size(), theirs.output_size(), theirs.is_permutation(), theirs.nonlinearity(),
        theirs.max_degree(), theirs.min_degree(), theirs.differential_uniformity()), name
    assert not ours.bijective or ours.boomerang_uniformity == theirs.boomerang_uniformity(), name


def sboxes_agree_on_the_catalogue():
    # Sage keeps megabytes for each ANF that it makes, so each S-box gets a process.
    with get_context("fork").Pool(1, maxtasksperchild=1) as pool:
        checked = pool.map(check_sbox, sboxes, chunksize=1)
    return f"{len(checked)} S-boxes agree in their summary and both tables"


def properties_agree():
    sample = [random_function(n) for n in range(2, 9) for _ in range(20)] + bs.atlas(6).functions
    for f in sample:
        theirs = f.to_sage()
        assert theirs.sum_of_square_indicator() == f.sum_of_squares
        assert theirs.is_plateaued() == f.plateaued
        assert theirs.linear_structures().dimension() == f.linear_structures
    return f"{len(sample)} functions agree in sum of squares, plateaus and linear structures"


def run_in_sage(script):
    """As a .sage file is run, with the preparser. Gives its variables and what it printed."""
    variables = {}
    exec("from sage.all import *", variables)
    with redirect_stdout(io.StringIO()) as printed:
        exec(preparse_file(script, variables), variables)
    return variables, printed.getvalue()


def pairs(folder):
    """The files of equivalent functions: orthogonally, affinely, and of one variable."""
    for texts in (("x1*x2 + x3*x4", "x1*x3 + x2*x4"), ("x1", "x1 + 1"),
                  ("x1*x2*x3 + x4*x5", "x5*x2*x1 + x5*x2 + x3*x4 + x3*x1 + x2 + 1")):
        yield [saved(folder, name, bs.Function(text)) for name, text in zip("fg", texts)]


FORMULAS = [("Tr(y/(x+y))", "self-dual"), ("Tr(x*y)", "bent"), ("Tr(t*x^3)", "bent"),
            ("Tr(sqrt(x)*y^2 + 1/x)", "bent"), ("Tr(x*y + x + y)", "anti-self-dual")]


def sage_exports_run(folder):
    functions = [random_function(n) for n in range(1, 9)] + [bs.Function(1, 4), bs.Function(0, 2)]
    variables, _ = run_in_sage(cli("convert", saved(folder, "f", *functions), "--to", "sage"))
    assert [bs.Function(f) for f in variables["functions"]] == functions
    variables, _ = run_in_sage(cli("convert", folder / "f", "--to", "trace-sage"))
    assert [bs.Function(f) for f in variables["functions"]] == functions
    scripts = 2
    for f, g in pairs(folder):
        run_in_sage(cli("compare", f, g, "--to", "sage"))
        scripts += 1
    for formula, target in FORMULAS:
        words = ("construct", "--check", formula, "--target", target)
        _, printed = run_in_sage(cli(*words, "--to", "sage"))
        ours = {size["n"]: size for size in json.loads(cli(*words, "--json"))["checked"]}
        assert printed
        for _, _, n, _, holds, _, degree in map(str.split, printed.splitlines()):
            size = ours[int(n)]
            # Sage gives the zero polynomial the degree -1.
            assert (holds, max(0, int(degree))) == (str(size["holds"]), size["degree"]), formula
        scripts += 1
    return f"{scripts} scripts ran, and say what Bentscope says"


def latex_exports_compile(folder):
    functions = [random_function(n) for n in (1, 2, 5, 10, 12)] + [bs.Function(0, 3)]
    texts = [cli("convert", saved(folder, "f", *functions), "--to", "latex")]
    texts.append(cli("convert", folder / "f", "--to", "trace-latex"))
    texts += [cli("compare", f, g, "--to", "latex") for f, g in pairs(folder)]
    for f, g in ((random_function(6), random_function(6)), (functions[3], functions[3]),
                 (functions[1], functions[2])):
        texts.append(cli("compare", saved(folder, "f", f), saved(folder, "g", g), "--to", "latex"))
    texts += [cli("construct", "--check", formula, "--target", target, "--to", "latex")
              for formula, target in FORMULAS]
    for options in ("--seeds mixed", "--second 4", "--seeds bent-and-dual", "--allow-trivial",
                    "--seeds bent", "--seeds mixed --target anti-self-dual",
                    "--evaluations 5"):
        texts.append(cli("construct", "--from", 4, "--seed", 1, "--to", "latex", "--seconds", 5,
                         *options.split()))
    for text in texts:
        (folder / "export.tex").write_text(
            f"\\documentclass{{article}}\n\\begin{{document}}\n{text}\\end{{document}}\n")
        done = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "export"],
                              cwd=folder, capture_output=True, text=True, errors="replace")
        # A line that passes the margin of 130 points leaves the paper.
        overhangs = map(float, re.findall(r"Overfull \\hbox \(([\d.]+)pt", done.stdout))
        assert done.returncode == 0 and max(overhangs, default=0) < 130, (text[:800], done.stdout)
    return f"{len(texts)} texts compiled with no package, and stay on the page"


with tempfile.TemporaryDirectory() as temporary:
    print(functions_go_both_ways())
    print(conventions_differ_as_the_manual_says())
    print(both_use_m4ri_at_once())
    print(sboxes_agree_on_the_catalogue())
    print(properties_agree())
    print(sage_exports_run(Path(temporary)))
    print(latex_exports_compile(Path(temporary)))
