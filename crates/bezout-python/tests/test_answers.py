"""Each function against published values, and against galois and sympy."""

import random
from fractions import Fraction

import bezout
import galois
import pytest
import sympy

CCSDS = bytes.fromhex("ff480ec09a0d70bc")
FIBONACCI = [0, 1, 1, 2, 3, 5]
P = 998244353


def register(delays: list[int], length: int) -> list[int]:
    bits = [1] * delays[0]
    while len(bits) < length:
        bits.append(sum(bits[-delay] for delay in delays) % 2)
    return bits


def test_minimal_polynomials_over_each_kind_of_ring() -> None:
    mu = bezout.minimal_polynomial([3, 0, 2, 3, 2, 5, 5, 7])
    assert (mu.coefficients, mu.degree, str(mu), mu.ring) == ([-1, -1, 0, 1], 3, "x^3 - x - 1", "Z")
    sums = [Fraction(1, 2**k) + Fraction(1, 3**k) for k in range(6)]
    assert bezout.minimal_polynomial(sums).coefficients == [Fraction(1, 6), Fraction(-5, 6), 1]
    assert bezout.minimal_polynomial([3, 4, 6, 10, 18, 34], over=P).coefficients == [2, P - 3, 1]
    assert bezout.minimal_polynomial(FIBONACCI, 2**127 - 1).coefficients == [2**127 - 2] * 2 + [1]
    assert int(bezout.minimal_polynomial(CCSDS, over=2)) == 0x1A9
    assert bezout.minimal_polynomial([1, 2, 4, 8], over="GF(2^8)").coefficients == [2, 1]
    assert bezout.minimal_polynomial([1, 2, 4, 8], over="GF(2^128)").coefficients == [2, 1]
    assert str(bezout.minimal_polynomial([13, 21, 34, 55], over="Z/64")) == "x^2 - x - 1"
    chebyshev = bezout.minimal_polynomial(["1", "y", "2y^2 - 1", "4y^3 - 3y"], over="Z[y]")
    assert chebyshev.coefficients == [1, "-2y", 1]
    assert bezout.linear_complexity([]) == 0


@pytest.mark.parametrize("order", [2, 7, 9, 256])
def test_galois_agrees(order: int) -> None:
    field = galois.GF(order, compile="python-calculate")
    mu = galois.Poly([1, *field.Random(5, seed=1).tolist(), 1], field=field)
    terms = field.Random(6, low=1, seed=2).tolist()
    for _ in range(14):
        products = [field(c) * field(s) for c, s in zip(mu.coeffs[:0:-1], terms[-6:], strict=True)]
        terms.append(int(-sum(products, field(0))))
    found = bezout.minimal_polynomial(field(terms)).to_galois()
    assert found.field is field
    assert found.degree > 3
    assert mu % found == 0

    other = galois.Poly.Random(4, seed=3, field=field)
    ours = bezout.xgcd(mu, other)
    assert (ours.gcd.to_galois(), ours.s.to_galois(), ours.t.to_galois()) == galois.egcd(mu, other)


def test_sympy_agrees() -> None:
    x = sympy.Symbol("x")
    a, b = sympy.Poly(x**4 - 3 * x + 7, domain="QQ"), sympy.Poly(2 * x**3 + x / 3, domain="QQ")
    ours = bezout.xgcd(a, b)
    assert (ours.s.to_sympy(), ours.t.to_sympy(), ours.gcd.to_sympy()) == a.gcdex(b)
    assert bezout.xgcd(a.as_expr(), b.as_expr()) == ours

    modular = sympy.Poly(x**6 + 3 * x**2 + 5 * x, modulus=7) * sympy.Poly(x, modulus=7)
    factors = [(each.to_sympy(), power) for each, power in bezout.factor(modular).factors]
    assert sorted(factors, key=str) == sorted(modular.factor_list()[1], key=str)


def test_minpoly() -> None:
    found = bezout.minpoly("01100101", over=2, identity=True)
    assert (str(found.minimal_polynomial), found.unique) == ("x^4 + x^2 + x", True)
    assert found.identity is not None
    assert str(found.identity.previous_polynomial) == "x^3 + x^2 + x + 1"
    assert (str(found.identity.previous_numerator), found.identity.nabla) == ("x", 1)
    assert not bezout.minpoly([3, 4, 6, 10, 18, 36], over=P).unique
    assert not bezout.minpoly([2] * 9, over="Z/4").unique
    for over in ["Z", "101", "Z/1000"]:
        assert str(bezout.minpoly(FIBONACCI, over, jump=9).jump_polynomial) == "34x + 21"
    # 2^700 is 1 modulo the period, 127.
    assert str(bezout.minpoly(register([7, 6], 40), 2, jump=2**700).jump_polynomial) == "x"


def test_predict() -> None:
    assert bezout.predict(FIBONACCI, next=3) == [8, 13, 21]
    assert bezout.predict(FIBONACCI, previous=3) == [2, -1, 1]
    assert bezout.predict(FIBONACCI, index=-6) == -8
    assert bezout.predict(FIBONACCI, index=100) == 354224848179261915075
    assert bezout.predict(FIBONACCI, index=10**18, over=P) == 23849548
    assert bezout.predict(FIBONACCI, index=50_000) == int(sympy.fibonacci(50_000))
    assert bezout.predict([8, 12, 18, 27], next=1) == [Fraction(81, 2)]
    assert bezout.predict([8, 13, 21, 34, 55], "Z/64", next=1) == [25]
    assert bezout.predict([8, 13, 21, 34, 55], "Z/64", previous=2) == [3, 5]
    with pytest.warns(bezout.BezoutWarning, match="unconfirmed"):
        bezout.predict([1, 5, 2, 7], next=1)


def test_profile_annihilator_trace_and_plcp() -> None:
    found = bezout.profile([1, 1, 1, 1, 2, 7], over=101)
    assert (found.jumps, found.linear_complexity, found.perfect) == ([(1, 1), (5, 4)], 4, False)
    assert found._repr_svg_().startswith("<svg")
    assert bezout.profile([1, 1, 0, 0], over=2).reverse_complexity == 3
    assert str(bezout.annihilator("01100101", over=2).polynomial) == "x^5 + x + 1"
    steps = bezout.trace("01100101", over=2)
    assert [step.discrepancy for step in steps] == [0, 1, 1, 1, 1, 0, 1, 1]
    assert (steps[-1].exponent, str(steps[-1].numerator)) == (1, "x^2 + x + 1")
    perfect = bezout.plcp(40, over=7, seed=1)
    assert perfect == bezout.plcp(40, over=7, seed=1) != bezout.plcp(40, over=7)
    assert [bezout.linear_complexity(perfect[:j], 7) for j in range(41)] == [
        (j + 1) // 2 for j in range(41)
    ]


def test_nist() -> None:
    e = int(sympy.E.evalf(302_000) * sympy.Integer(2) ** 999_998)
    report = bezout.nist(e.to_bytes(125_000, "big"), block=1000)
    assert report.counts == [11, 31, 116, 501, 258, 57, 26]
    assert report.p_value == pytest.approx(0.844738, abs=1e-6)
    as_nist = bezout.nist(bin(e)[2:], 1000, sts_compatible=True)
    assert as_nist.p_value == pytest.approx(0.845406, abs=1e-6)


def test_algebra() -> None:
    found = bezout.xgcd([-1, 0, 0, 1], "x^2 - 1", over=7)
    assert (str(found.gcd), str(found.s), str(found.t), found.scale) == ("x - 1", "1", "-x", 1)
    assert bezout.xgcd("x^2 + 1", [3, 1]).scale == 10
    assert str(bezout.xgcd(133, 395, over=2).t) == "x^5 + 1"
    ntru = bezout.inverse([-1, 1, 1, 0, -1, 0, 1, 0, 0, 1, -1], "x^11 - 1", over="Z/32")
    assert ntru.coefficients == [5, 9, 6, 16, 4, 15, 16, 22, 20, 18, 30]
    mix_columns = bezout.inverse([2, 1, 1, 3], "x^4 + 1", over="GF(2^8)", modulus=0x11B)
    assert mix_columns.coefficients == [0x0E, 0x09, 0x0D, 0x0B]
    exp = bezout.pade([1, 1, Fraction(1, 2), Fraction(1, 6), Fraction(1, 24)], (2, 2))
    assert exp.denominator.coefficients == [1, Fraction(-1, 2), Fraction(1, 12)]
    trinomial = bezout.factor("x^127 + x + 1", over=2)
    assert (trinomial.order, trinomial.primitive, trinomial.roots) == (2**127 - 1, True, [])


def test_identify() -> None:
    capture = register([17, 14], 600)
    for place in [50, 333, 590]:
        capture[place] ^= 1
    for given in [capture, iter(capture), "".join(map(str, capture)), bytes(capture)]:
        found = bezout.identify(given)
        assert (str(found.minimal_polynomial), found.errors) == ("x^17 + x^3 + 1", [50, 333, 590])
    assert bezout.identify(CCSDS).name == "the CCSDS randomiser"
    assert not bezout.identify(random.Random(1).randbytes(200))

    found = bezout.identify([6543, 6331, 9584, 9025, 3911])
    assert (found.modulus, found.next, found.linear_complexity) == (14159, 3706, 2)
    assert not bezout.identify(FIBONACCI)
