"""The functions of polynomials. A list of coefficients has the constant term first."""

from typing import Any, SupportsIndex

from ._polynomial import Polynomial, polynomial_row, wrapped
from ._results import ExtendedGcd, Factorisation, PadeApproximant
from ._rings import Modulus, Over
from ._values import count, is_iterable, read


def xgcd(a: Any, b: Any, over: Over = None, modulus: Modulus = None) -> ExtendedGcd:
    """The greatest common divisor of two polynomials, and s and t with s·a + t·b = scale·gcd."""
    ring, (first, second) = read(polynomial_row, (a, b), over, modulus)
    (gcd, s, t), scale = ring.xgcd(first, second)
    return ExtendedGcd(wrapped(ring, gcd), wrapped(ring, s), wrapped(ring, t), scale.to_list()[0])


def inverse(a: Any, b: Any, /, over: Over = None, modulus: Modulus = None) -> Polynomial:
    """The inverse of the polynomial a modulo b. If there is none, `ValueError` names their factor.

    As everywhere, `modulus` is the polynomial of an extension field.
    """
    ring, (first, second) = read(polynomial_row, (a, b), over, modulus)
    return wrapped(ring, ring.inverse(first, second))


def pade(
    series: Any,
    degrees: tuple[SupportsIndex, SupportsIndex],
    over: Over = None,
    modulus: Modulus = None,
) -> PadeApproximant:
    """The fraction with at most these `degrees` (M, N) that matches M + N + 1 terms of a series.

    If there is none, it raises `ValueError`.
    """
    if not isinstance(degrees, (tuple, list)) or len(degrees) != 2:
        raise TypeError("degrees is a pair: that of the numerator, then that of the denominator")
    above, below = (count("a degree", each, bits=32) for each in degrees)
    ring, (found,) = read(polynomial_row, (series,), over, modulus)
    is_polynomial = isinstance(series, str) or not is_iterable(series)
    numerator, denominator = ring.pade(found, above, below, is_polynomial)
    return PadeApproximant(wrapped(ring, numerator), wrapped(ring, denominator))


def factor(polynomial: Any, over: Over = None, modulus: Modulus = None) -> Factorisation:
    """The factors, roots and order of a polynomial over a finite field."""
    ring, (found,) = read(polynomial_row, (polynomial,), over, modulus)
    factors, roots, words, primitive = ring.factor(found)
    pairs = [(wrapped(ring, each), multiplicity) for each, multiplicity in factors]
    order = sum(word << 64 * place for place, word in enumerate(words)) if words else None
    return Factorisation(pairs, roots.to_list(), order, primitive)
