import copy
import inspect
import io
import pickle
import re
import typing
import warnings
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import bentscope as bs
from bentscope._properties import PROPERTIES
from property_stub import stub

# x1*x2 + x3*x4
BITS = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0]
SIGNS = [1 - 2 * bit for bit in BITS]
F = bs.Function(0x7888, n=4)


@pytest.mark.parametrize("source", [
    "x1*x2 + x3*x4", "0x7888", "XOR(AND(x1,x2),AND(x3,x4))", "x₁x₂ ⊕ x₃x₄", F, BITS, SIGNS,
    tuple(map(bool, BITS)), [BITS], bytearray(BITS), np.array(BITS, object),
    *(np.array(BITS, kind) for kind in "? i1 u1 i2 u2 i4 u4 i8 u8 >i2 >u8 f4 f8".split()),
    *(np.array(SIGNS, kind) for kind in "i1 i2 i4 i8 >i4 f8".split()),
    np.array(BITS[::-1])[::-1], np.repeat(BITS, 3)[::3], np.array([SIGNS, SIGNS]).T.copy()[:, 1],
    np.frombuffer(b"\0" + np.array(BITS).tobytes(), np.int64, offset=1)])
def test_every_spelling_gives_the_same_function(source):
    assert bs.Function(source) == F


def test_options_decide_what_the_values_leave_open():
    assert bs.Function([1, 1, 1, 1]).weight == 4
    assert bs.Function([1, 1, 1, 1], format="signs").weight == 0
    assert bs.Function(BITS[::-1], bit_order="f0-last") == F
    assert bs.Function(str(0x7888), n=4, format="decimal") == F
    assert bs.read(io.StringIO("run 12: <7888>, was 6ac0"), match="<(.*?)>") == [F]
    assert bs.Function("x1", n=np.int8(3)) == bs.Function(np.uint8(0xaa), np.int64(3))


@pytest.mark.parametrize("source, keywords, message", [
    (0x7888, {}, "needs n"), (-1, {"n": 2}, "from 0 to"), (16, {"n": 2}, "from 0 to 2\\*\\*4"),
    (1, {"n": 27}, "from 1 to 26"), (1, {"n": 2.5}, "whole number"), (None, {}, "NoneType"),
    (0.5, {}, "float"), ({0: 1}, {}, "dict"), (b"7888", {}, "integers"), ([], {}, "2\\^n"),
    ([1], {}, "2\\^n"), ([0, 1, 1], {}, "not 3"), ([0, 1, 2, 1], {}, r"\[2\] is neither 0 nor 1"),
    ([1, -1, 0, 1], {}, r"\[2\] is neither 1 nor -1"), ([0, 0.5], {}, r"\[1\]"),
    ([0, float("nan")], {}, r"\[1\]"), ([0, 1 << 70], {}, r"\[1\]"), ([0, 256], {}, r"\[1\]"),
    (np.array([1, 255], np.uint8), {}, r"\[1\]"), ([0, None], {}, "NoneType"),
    ([[0, 1], [1, 0]], {}, "2 rows"), ([[0, 1], [1]], {}, "differ in length"),
    (np.zeros((1, 1, 2)), {}, "have 3"), (np.ma.array([0, 1], mask=[0, 1]), {}, "masked"),
    (BITS, {"n": 3}, "4 variables"), ("x1*(x2+x3", {}, "column"), ("", {}, "no function"),
    ("0x7888\n0x6ac0", {}, "2 functions"), ("7888", {"format": "hexx"}, "format"),
    ("7888", {"fromat": "hex"}, "did you mean 'format'"), ("7888", {"name": 5}, "name"),
    (8, {"n": 2, "format": "hex"}, "format")])
def test_bad_input_is_a_value_error_that_names_the_cause(source, keywords, message):
    with pytest.raises(ValueError, match=message) as raised:
        bs.Function(source, **keywords)
    assert "--" not in str(raised.value)


@pytest.mark.parametrize("n", [1, 2, 5, 6, 9])
def test_the_spectrum_is_that_of_the_definition(n):
    table = np.random.default_rng(n).integers(0, 2, 1 << n)
    dots = np.array([[bin(a & x).count("1") for x in range(1 << n)] for a in range(1 << n)])
    f = bs.Function(table)
    assert f.table.tolist() == table.tolist()
    assert f.walsh.tolist() == ((-1) ** (dots + table)).sum(1).tolist()
    assert int(f) == int(f.hex, 16) == sum(int(bit) << x for x, bit in enumerate(table))


def test_arithmetic_on_the_arrays_does_not_wrap():
    one = bs.Function([1] * 256)
    assert (1 - 2 * one.table).sum() == -256
    assert (one.walsh ** 4).sum() == 256 ** 4


@pytest.mark.parametrize("text", ["x1*x2 + x3*x4 + x1", "x1*x2*x3 + x4*x5 + x1",
                                  "x1*x6 + x2*x7 + x3*x8 + x4*x9 + x5*x10 + x1*x2*x3"])
def test_attributes_are_the_keys_of_analyze(cli, text):
    f = bs.Function(text)
    described = cli("analyze", "-", "--all", text=text)["functions"][0]
    assert {"walsh", "rank", "nonlinearity"} <= set(described)
    for key, value in described.items():
        ours = getattr(f, key)
        assert np.array_equal(ours.hex if key == "dual" else ours, value), key


def test_a_value_past_its_limit_is_none():
    f = bs.Function("x1*x17")
    assert (f.algebraic_immunity, f.rank, f.linearity_index, f.fit2, f.dual) == (None,) * 5


def test_the_stub_and_the_manual_have_every_property(root):
    assert Path(bs.__file__).with_name("_properties.pyi").read_text() == stub()
    rows = [line.split("|")[1] for line in (root / "docs/goals.md").read_text().splitlines()
            if line.startswith("| `")]
    for key, _, kind, _ in PROPERTIES:
        assert type(getattr(F, key)).__name__ == kind
        assert any(f"`{key.replace('_', '-')}`" in row for row in rows), key


def test_goals():
    assert F.meets("self-dual and nonlinearity >= 6") and not F.meets("bent, degree = 3")
    with pytest.raises(ValueError, match="balanced"):
        F.meets("balansed")


def test_it_is_immutable_hashable_and_picklable():
    named = bs.Function(F, name="ours")
    for change in ("f.n = 3", "f.bent = False", "del f._table", "f.other = 1", "f.table[0] = 1",
                   "f.walsh[0] = 1", "f.walsh.flags.writeable = True"):
        with pytest.raises((AttributeError, ValueError)):
            exec(change, {"f": named})
    assert len({F, named, bs.Function(0x7888, n=5)}) == 2 and F != 0x7888
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        back = pickle.loads(pickle.dumps(named, protocol))
        assert (back, back.name) == (F, "ours")
    assert copy.deepcopy(F) == eval(repr(named), vars(bs)) == F


def test_pickles_of_version_1_load_and_newer_ones_are_refused():
    stored = (b"cbuiltins\ngetattr\n(cbentscope\nFunction\nV_unpickle\ntR(I%d\nI4\nC\x02\x88\x78"
              b"Vours\ntR.")
    assert repr(pickle.loads(stored % 1)) == "Function(0x7888, n=4, name='ours')"
    with pytest.raises(ValueError, match="newer"):
        pickle.loads(stored % 2)


def test_files(tmp_path):
    path = tmp_path / "größe.json"
    path.write_text(bs.Function(F, name="ours").convert("json"))
    for file in (path, str(path), bytes(path), io.BytesIO(path.read_bytes())):
        assert [(f, f.name) for f in bs.read(file)] == [(F, "ours")]
    for file, message in ((tmp_path / "none", "none"), (tmp_path, tmp_path.name), (5, "int"),
                          (f"{path}\0", "null"), (b"\xff", "\ufffd")):
        with pytest.raises(ValueError, match=message):
            bs.read(file)


def test_the_reader_speaks_of_keywords_and_warns_at_the_caller():
    for call in (lambda: bs.Function("x1*x2", bit_order="f0-last"),
                 lambda: bs.read(io.StringIO("x1*x2"), bit_order="f0-last")):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            call()
        assert [(str(each.message)[:23], each.filename) for each in caught] == [
            ("bit_order has no effect", __file__)]
    with pytest.raises(ValueError, match='format="sbox"'):
        bs.Function("12 5 6 11 9 0 10 13 3 14 15 8 4 7 1 2")


def test_the_display_has_verdict_formula_and_mirror_and_a_name_stays_text():
    name = '<img src=x onerror="alert(1)"> $a$ \\(b\\)'
    shown = bs.Function(F, name=name)._repr_html_()
    page = ElementTree.fromstring(re.sub(r"(<img [^>]*)>", r"\1/>", shown).replace("&ensp;", " "))
    words = "".join(page.itertext())
    assert name in words and "Self-dual bent" in words and "x1x2 ⊕ x3x4" in words
    assert "$a$" not in shown
    table, spectrum = (image.get("src") for image in page.iter("img"))
    assert table == spectrum
    for n in (1, 5, 17):
        assert len(set(re.findall('src="(.*?)"', bs.Function("x1", n)._repr_html_()))) == 2


def test_signs_leave_room_for_arithmetic():
    signs = bs.Function("x1*x2 + x10").signs
    assert (signs.dtype, signs @ signs, signs[:4].tolist()) == (np.int64, 1024, [1, 1, 1, -1])
    assert F.table.dtype == np.int8


def test_a_goal_that_hangs_on_an_unknown_value_is_no_answer():
    f = bs.Function("x1*x2 + x17")
    for goal in ("algebraic-immunity >= 2", "algebraic-immunity <= 1"):
        with pytest.raises(ValueError, match="not computed above n = 16"):
            f.meets(goal)
    assert not f.meets("degree = 3, algebraic-immunity >= 2")


@pytest.mark.parametrize("name", bs.__all__)
def test_source_and_type_hints_can_be_looked_up(name):
    assert name in inspect.getsource(getattr(bs, name))
    assert isinstance(typing.get_type_hints(getattr(bs, name)), dict)


def test_pickles_name_no_private_module():
    for value in (F, bs.search(n=4, seed=1), bs.classify([F]), bs.compare(F, F), bs.atlas(4)):
        assert b"bentscope._" not in pickle.dumps(value)


def test_pickles_of_an_earlier_release_load(root):
    run, classes = pickle.loads((root / "tests/fixtures/run-and-classes-v1.pickle").read_bytes())
    assert run.found and run.function.self_dual and run.circuit is None
    assert classes.classes[0].members == [0] and run.history[-1].nonlinearity == 6
    circuit, tabu = pickle.loads((root / "tests/fixtures/third-release/runs.pickle").read_bytes())
    assert circuit.tree == bs.search(n=6, method="cartesian", seed=1).tree
    again = bs.search(n=8, goal="balanced, nonlinearity >= 116", seed=1)
    assert (tabu.function, tabu.history, tabu.group) == (again.function, again.history, again.group)
