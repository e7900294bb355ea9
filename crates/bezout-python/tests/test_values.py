"""What the package takes, what it gives back, and what it refuses."""

import array
import pickle
import subprocess
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import bezout
import galois
import numpy as np
import pytest
import sympy

TERMS = [3, 0, 2, 3, 2, 5, 5, 7, 10]
BITS = [1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1] + [0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1] * 9
DTYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", ">i4", "f2", "f4", "f8", "O"]
CONTAINERS: list[Callable[[list[int]], Any]] = [
    tuple,
    iter,
    bytes,
    bytearray,
    str,
    sympy.Matrix,
    lambda terms: array.array("h", terms),
    lambda terms: np.repeat(terms, 2)[::2],
    lambda terms: list(np.array(terms)),
    lambda terms: list(np.array(terms, "f4")),
    *(
        lambda terms, kind=kind: [kind(term) for term in terms]
        for kind in [float, str, Fraction, Decimal, sympy.Integer]
    ),
    *(lambda terms, dtype=dtype: np.array(terms, dtype) for dtype in DTYPES),
]


@pytest.mark.parametrize("container", CONTAINERS)
def test_every_container_reads_alike(container: Callable[[list[int]], Any]) -> None:
    for over in [None, 101]:
        assert str(bezout.minimal_polynomial(container(TERMS), over)) == "x^3 - x - 1"
    assert str(bezout.minimal_polynomial(container(BITS), over=2)) == "x^4 + x + 1"


def test_signs_and_sizes() -> None:
    assert bezout.minimal_polynomial(np.array([1, -2, 4, -8], "i1"), 7).coefficients == [2, 1]
    for ratio in [2**63, -(2**63), 2**64, -(2**64), -(10**5000)]:
        assert bezout.minimal_polynomial([1, ratio, ratio**2]).coefficients == [-ratio, 1]
    assert bezout.minimal_polynomial(np.array([1, 2**64 - 1], "u8")).coefficients[0] == 1 - 2**64
    halves = [sympy.Rational(1, (-2) ** k) for k in range(4)]
    assert bezout.minimal_polynomial(iter(halves)).coefficients == [Fraction(1, 2), 1]


def test_bits() -> None:
    given: Any
    for given in [np.array(BITS, bool), list(np.array(BITS, bool)), list(map(bool, BITS))]:
        assert bezout.linear_complexity(given, over=2) == 4
    pn9 = bytes.fromhex("ffe11d9aed853324ea7ad2397097570a547d2dd8")
    assert bezout.linear_complexity(pn9, 2) == bezout.linear_complexity(bezout.bits(pn9), 2) == 72
    assert int(bezout.minimal_polynomial(bezout.bits(pn9, "lsb"), 2)) == 0x221
    for given in [[1 - 2 * bit for bit in BITS], 1 - 2 * np.array(BITS)]:
        with pytest.warns(bezout.BezoutWarning, match="or -1") as caught:
            assert bezout.linear_complexity(given, over=2) == 4
        assert caught[0].filename == __file__
    with pytest.warns(bezout.BezoutWarning, match="lowest bit"):
        assert bezout.linear_complexity(np.array(BITS) + 6, over=2) == 4


@pytest.mark.parametrize("dtype", DTYPES[:8])
def test_arrays_of_bits_read_as_lists_do(dtype: str) -> None:
    for length in [0, 63, 64, 129, 5000]:
        bits = np.random.default_rng(length).integers(2, size=length).astype(dtype)
        expected = bezout.minimal_polynomial(bits.tolist(), 2)
        assert bezout.minimal_polynomial(bits, 2) == expected
        for place in [0, -1][:length]:
            marked = bits.copy()
            marked[place] |= 1 << 8 * bits.itemsize - 2
            with pytest.warns(bezout.BezoutWarning, match="lowest bit"):
                assert bezout.minimal_polynomial(marked, 2) == expected


def test_values_bring_their_field() -> None:
    aes = galois.GF(2**8, irreducible_poly=0x11B, compile="python-calculate")
    powers = aes([0x40, 0x80, 0x1B, 0x36])
    for given, over in [
        (powers, None),
        (powers, "GF(256)"),
        (list(powers), None),
        ([64, 128], aes),
    ]:
        mu = bezout.minimal_polynomial(given, over)
        assert (mu.coefficients, mu.modulus) == ([2, 1], "0x11b")
    for wrong in [{"over": 7}, {"modulus": 0x11D}]:
        with pytest.raises(ValueError, match="0x11b, not in GF"):
            bezout.minimal_polynomial(powers, **wrong)
    assert bezout.minimal_polynomial([sympy.GF(7)(k) for k in [1, 3, 2, 6]]).ring == "GF(7)"
    with pytest.raises(ValueError, match=r"GF\(7\)"):
        bezout.xgcd(bezout.Polynomial("x", 7), bezout.Polynomial("x", 5))


def test_polynomials_are_values() -> None:
    mu = bezout.minimal_polynomial(TERMS)
    assert repr(mu) == "<x^3 - x - 1 over Z; coefficients [-1, -1, 0, 1], constant term first>"
    assert {mu, bezout.Polynomial([-1, -1, 0, 1, 0]), bezout.Polynomial(mu.to_sympy())} == {mu}
    assert mu != bezout.Polynomial(mu, over=7) == bezout.Polynomial("x^3 + 6x + 6", over=7)
    assert bezout.xgcd(mu, [Fraction(1, 2)]).gcd.ring == "Q"
    for over in ["Z", "Q", "2", "GF(9)", "GF(2^8)", "Z/12", "Z[y]"]:
        result = bezout.minpoly([1, 1, 0, 1], over)
        assert pickle.loads(pickle.dumps(result)) == result
    assert len(repr(bezout.Polynomial([1] * 10_000))) < 200
    assert (bezout.Polynomial([0]).degree, bezout.Polynomial([]).to_sympy().is_zero) == (-1, True)
    x, y = sympy.symbols("x y")
    assert bezout.Polynomial(x - 2 * y**2, "Z[y]").to_sympy().as_expr() == x - 2 * y**2


REFUSALS: list[tuple[Any, ...]] = [
    (ValueError, "index 1: the float 0.1 is not a whole", bezout.minpoly, [1, 0.1]),
    (ValueError, "not a whole", bezout.minpoly, np.array([1, np.nan])),
    (ValueError, "not a whole", bezout.minpoly, [float("inf")]),
    (ValueError, "too large to hold", bezout.minpoly, [1e17]),
    (ValueError, "too large to hold", bezout.minpoly, np.array([2e7], "f4")),
    (ValueError, "too large to hold", bezout.minpoly, [np.float32(2e7)]),
    (ValueError, "too large to hold", bezout.minpoly, np.array([4000], "f2")),
    (ValueError, "2 dimensions", bezout.minpoly, np.ones((2, 2))),
    (ValueError, "masked", bezout.minpoly, np.ma.array([1, 2], mask=[False, True])),
    (ValueError, "masked", bezout.minpoly, np.ma.array([1, 2], mask=[False, True]), 7),
    (ValueError, "561 is not prime", bezout.minpoly, [1], 561),
    (ValueError, "no such ring", bezout.minpoly, [1], "R"),
    (ValueError, "limit", bezout.minpoly, [1], 2**20000),
    (ValueError, r"`256` is not in GF\(2\^8\)", bezout.minpoly, [256], "GF(2^8)"),
    (ValueError, "denominator is zero", bezout.minpoly, [Fraction(1, 7)], 7),
    (ValueError, "not an integer", bezout.minpoly, [Fraction(1, 7)], "Z"),
    (ValueError, "characters 0 and 1", bezout.minpoly, b"0110", 2),
    (ValueError, "zero divisors", bezout.profile, [1], "Z/4"),
    (ValueError, "common factor `x`", bezout.inverse, "x", "x^2", 7),
    (ValueError, "finite field", bezout.factor, "x"),
    (ValueError, "block", bezout.nist, [0, 1], 0),
    (ValueError, "negative", bezout.plcp, -1),
    (ValueError, "limit", bezout.plcp, 10**12),
    (ValueError, "limit", bezout.trace, list(range(3000)), 7),
    (ValueError, "index 2", bezout.identify, [5, 6, -7]),
    (ValueError, "not unique", lambda: bezout.predict([0, 0, 1], next=1)),
    (ValueError, "more terms", lambda: bezout.predict([2, 0, 2], "Z/4", next=1)),
    (ValueError, "backwards", lambda: bezout.predict([1, 0, 0, 0], previous=1)),
    (ValueError, "limit", lambda: bezout.predict(TERMS, index=10**18)),
    (ValueError, "limit", lambda: bezout.predict(TERMS, 7, index=2**128)),
    (ValueError, "limit", lambda: bezout.predict(TERMS, 7, next=10**15)),
    (ValueError, "limit", lambda: bezout.minpoly(TERMS, jump=2**64)),
    (ValueError, "no GF", bezout.Polynomial([1], "GF(4)").to_sympy),
    (ValueError, "finite fields", bezout.Polynomial([1]).to_galois),
    (TypeError, "exactly one", bezout.predict, TERMS),
    (TypeError, "an integer, not float", lambda: bezout.predict(TERMS, next=1.5)),  # type: ignore
    (TypeError, "not float", bezout.minpoly, [1], 2.0),
    (TypeError, "a pair", bezout.pade, [1], 2),
    *((TypeError, "in order", bezout.minpoly, each) for each in [None, 5, {1, 2}, {1: 2}]),
    *((TypeError, "a term is", bezout.minpoly, [each]) for each in [None, 1j, [1], b"1"]),
    (TypeError, "a term is", bezout.minpoly, np.array([1j])),
]


@pytest.mark.parametrize("case", REFUSALS, ids=lambda case: case[1])
def test_bad_input_is_refused_with_its_cause(case: tuple[Any, ...]) -> None:
    kind, message, function, *arguments = case
    with pytest.raises(kind, match=message):
        function(*arguments)


def test_no_other_library_is_needed() -> None:
    script = (
        "import sys, bezout; bezout.minpoly(range(9)); bezout.xgcd('x', [1]);"
        "assert not {'numpy', 'sympy', 'galois'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
