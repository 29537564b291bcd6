import numpy as np
import pytest

import bentscope as bs
from bentscope._properties import PROPERTIES

NAMES = [key for key, *_ in PROPERTIES] + ["walsh"]


def sample(n):
    """Random functions, and those on which the rare properties hold."""
    if n <= 3:
        return np.array([bs.Function(value, n).table for value in range(1 << (1 << n))])
    pairs = " + ".join(f"x{i}*x{i + 1}" for i in range(1, n, 2))
    formulas = [pairs, pairs + " + x1 + x2", pairs + f" + x{n}", "x1 + x2 + x3", "x1 + x1",
                "x1 + x1 + 1", "x1*x2 + x3 + x4", "x1*x2 + x2*x3 + x3*x4"]
    random = np.random.default_rng(n).integers(0, 2, (20, 1 << n))
    return np.array([*random, *(bs.Function(text, n).table for text in formulas)])


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 6, 7, 8, 10])
def test_the_tuned_path_equals_the_plain_one(n):
    tables = sample(n)
    functions = [bs.Function(row) for row in tables]
    for name in NAMES + ["fit1", "fit2"] * (n % 2 == 0):
        measured, plain = bs.measure(tables, name), np.array([getattr(f, name) for f in functions])
        assert measured.dtype == plain.dtype and np.array_equal(measured, plain), name


def test_there_are_896_bent_functions_of_4_variables():
    tables = (np.arange(1 << 16)[:, None] >> np.arange(16)) & 1
    assert bs.measure(tables, "bent").sum() == (bs.measure(tables, "nonlinearity") == 6).sum()
    assert (bs.measure(tables, "bent").sum(), bs.measure(tables, "self-dual").sum()) == (896, 20)


@pytest.mark.parametrize("shape", [(256, 8), (8, 256), (16, 16), (16, 2), (1, 4), (0, 4)])
def test_a_row_is_a_function_whatever_the_shape_type_and_strides(shape):
    bits = np.random.default_rng(1).integers(0, 2, shape)
    for tables in (bits, bits.astype(bool), bits.astype(">u2"), np.asfortranarray(bits),
                   1 - 2 * bits.astype(np.int8), bits.repeat(2, 1)[:, ::2], bits.astype(float)):
        assert bs.measure(tables, "weight").tolist() == bits.sum(1).tolist()


def test_lists_of_functions_and_single_functions():
    f, g = bs.Function("x1*x2", 3), bs.Function("x1*x2*x3")
    for both in ([f, g], (f.anf + " + x3", g), iter([f.table, g]), np.array([f, g]),
                 np.array([f.table, g.table]).tolist()):
        assert bs.measure(both, "degree").tolist() == [2, 3]
    assert [bs.measure(one, "degree") for one in (g, g.anf, g.table)] == [3, 3, 3]
    assert bs.measure([], "degree").shape == (0,)


@pytest.mark.parametrize("tables, name, message", [
    ([[0, 1], [1, 2]], "degree", r"\[1, 1\]"), ([[0, 1], [1, -1]], "degree", r"\[1, 1\]"),
    (np.zeros((4, 6)), "degree", "not 6"), (np.zeros((4, 0)), "degree", "not 0"),
    ([0, 1], "nonlinearty", "did you mean 'nonlinearity'"), ([0, 1], None, "name"),
    ([0, 1], "fit2", "even n"), (["x1*x2", "x1*x3"], "degree", "differ in n"),
    (np.zeros((1, 1 << 17), bool), "algebraic_immunity", "above n = 16"), (7, "degree", "int")])
def test_bad_input(tables, name, message):
    with pytest.raises(ValueError, match=message):
        bs.measure(tables, name)
