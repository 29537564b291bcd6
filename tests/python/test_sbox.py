import io
import pickle

import numpy as np
import pytest

import bentscope as bs

PRESENT = "C56B90AD3EF84712"
WORDS = [int(digit, 16) for digit in PRESENT]


def test_an_sbox_has_the_keys_of_the_command_line(cli):
    box = bs.SBox(np.array(WORDS, np.uint8))
    printed, = cli("analyze", "-", "--all", text=PRESENT, format="sbox")["sboxes"]
    assert {key: np.asarray(getattr(box, key)).tolist() for key in printed} == printed
    assert (box.nonlinearity, box.degree, box.differential_uniformity) == (4, 3, 4)
    assert [box.component(mask) for mask in range(1, 16)] == bs.read(
        io.StringIO(PRESENT), format="sbox", components=True)
    assert pickle.loads(pickle.dumps(box)) == box != bs.SBox(range(16))
    assert bs.SBox([0, 1, 1, 2]).boomerang_uniformity is None


@pytest.mark.parametrize("make, message", [
    (lambda: bs.SBox([0, 1, 2]), "power of two words, not 3"),
    (lambda: bs.SBox([]), "power of two words, not 0"),
    (lambda: bs.SBox([0, -1]), "word 1 must be from 0"),
    (lambda: bs.SBox([0, 1.5]), "word 1 must be an integer"),
    (lambda: bs.SBox(PRESENT), "a list of integers"),
    (lambda: bs.SBox(range(1 << 13)), "up to 12 input bits, and this has 13"),
    (lambda: bs.SBox([0, 1 << 40]).ddt, "24 input and output bits together"),
    (lambda: bs.SBox(WORDS).component(16), "mask must be from 1")])
def test_bad_input_is_named(make, message):
    with pytest.raises(ValueError, match=message):
        make()
