"""Reed-Solomon codes against reedsolo, and sketches against their definition."""

import copy
import pickle
import random
from collections.abc import Callable

import bezout
import numpy as np
import pytest
import reedsolo


@pytest.mark.parametrize(("modulus", "generator", "first_root"), [(0x11D, 2, 0), (0x11B, 3, 1)])
def test_reed_solomon(modulus: int, generator: int, first_root: int) -> None:
    code = bezout.ReedSolomon(255, 223, "GF(2^8)", modulus, generator, first_root)
    peer = reedsolo.RSCodec(32, prim=modulus, generator=generator, fcr=first_root)
    rng = random.Random(1)
    message = rng.randbytes(223)
    codeword = code.encode(message)
    assert (
        codeword == peer.encode(message) == pickle.loads(pickle.dumps(code)).encode(list(message))
    )

    places = rng.sample(range(255), 18)
    word = np.frombuffer(codeword, "u1").astype(int)
    word[places] ^= 0x5A
    decoded = code.decode(word, erasures=places[:4])
    assert decoded == bezout.Decoded(message, codeword, sorted(places))
    with pytest.raises(bezout.DecodingError, match="too many errors"):
        code.decode(word)


def test_the_defaults_are_those_of_reedsolo() -> None:
    assert bezout.ReedSolomon(15, 5).encode(b"hello") == reedsolo.RSCodec(10).encode(b"hello")


def test_sketches() -> None:
    ours, theirs = bezout.Sketch(bits=32, capacity=128), bezout.Sketch(32, 128)
    for element in range(1, 1000):
        ours.add(element)
        theirs.add(element + 64)
    received = bezout.Sketch.from_bytes(bytes(theirs), bits=32, capacity=128)
    assert received == theirs == copy.copy(theirs) != ours
    assert (ours ^ received).decode() == [*range(1, 65), *range(1000, 1064)]
    ours.add(2**31)
    with pytest.raises(bezout.DecodingError, match="capacity"):
        (ours ^ received).decode()

    # The odd powers of x: x, x^3, x^5.
    single = bezout.Sketch(bits=8, capacity=3)
    single.add(2)
    assert bytes(single) == bytes([2, 8, 32])


REFUSALS: list[tuple[str, Callable[[], object]]] = [
    ("from 2 to 255|above 255", lambda: bezout.ReedSolomon(256, 10)),
    ("not GF", lambda: bezout.ReedSolomon(6, 2, over=7)),
    ("length 5, not 2", lambda: bezout.ReedSolomon(15, 5).encode(b"hi")),
    ("`300` is not in", lambda: bezout.ReedSolomon(3, 1).encode([300])),
    ("erasure", lambda: bezout.ReedSolomon(3, 1).decode(b"abc", [3])),
    ("negative", lambda: bezout.ReedSolomon(3, 1).decode(b"abc", [-1])),
    ("from 2 to 64", lambda: bezout.Sketch(65, 1)),
    ("from 1 to 255", lambda: bezout.Sketch(8, 1).add(0)),
    ("limit", lambda: bezout.Sketch(8, 1).add(2**64)),
    ("merged", lambda: bezout.Sketch(8, 1) ^ bezout.Sketch(9, 1)),
    ("length 2, not 1", lambda: bezout.Sketch.from_bytes(b"a", 8, 2)),
]


@pytest.mark.parametrize(("message", "call"), REFUSALS)
def test_bad_input_is_no_decoding_error(message: str, call: Callable[[], object]) -> None:
    with pytest.raises(ValueError, match=message) as caught:
        call()
    assert not isinstance(caught.value, bezout.DecodingError)
