"""The functions of a sequence."""

import operator
from typing import Any, SupportsIndex, overload

from . import _native
from ._polynomial import Element, Polynomial, wrapped
from ._results import (
    Annihilator,
    Identification,
    Identity,
    NistReport,
    Profile,
    Recurrence,
    Step,
)
from ._rings import Modulus, Over, named
from ._values import Terms, count, row, sequence


def linear_complexity(terms: Terms, over: Over = None, modulus: Modulus = None) -> int:
    """The order L of the shortest linear recurrence that `terms` obey."""
    ring, found = sequence(terms, over, modulus)
    return ring.linear_complexity(found)


def minimal_polynomial(terms: Terms, over: Over = None, modulus: Modulus = None) -> Polynomial:
    """The polynomial of the shortest linear recurrence that `terms` obey.

    Its coefficients c, constant term first, have c[0]·s[n] + … + c[L]·s[n+L] = 0. Reversed, they
    are Berlekamp and Massey's connection polynomial. It takes 2L terms to determine it.
    """
    ring, found = sequence(terms, over, modulus)
    return wrapped(ring, ring.minimal_polynomial(found))


def minpoly(
    terms: Terms,
    over: Over = None,
    modulus: Modulus = None,
    *,
    identity: bool = False,
    jump: SupportsIndex | None = None,
) -> Recurrence:
    """The minimal polynomial μ, and whether it is the only one.

    `identity` adds the Bézout identity, and checks the certificate that μ is minimal. `jump=K` adds
    x^K modulo μ, which moves a generator K steps ahead. It warns if a long prefix obeys a shorter
    recurrence.
    """
    ring, found = sequence(terms, over, modulus)
    proof = jumped = None
    if identity:
        ((mu, numerator), previous), nabla, last_jump = ring.identity(found)
        parts = (wrapped(ring, each) for each in (numerator, *previous))
        proof = Identity(next(parts), next(parts), next(parts), nabla.to_list()[0], last_jump)
    else:
        mu = ring.minimal_polynomial(found)
    if jump is not None:
        steps = count("jump", jump, bits=1 << 20)
        digits = steps.to_bytes((steps.bit_length() + 7) // 8, "little")
        jumped = wrapped(ring, ring.jump(found, mu, digits))
    unique = ring.is_unique(found, mu)
    return Recurrence(len(found), len(mu) - 1, wrapped(ring, mu), unique, proof, jumped)


@overload
def predict(
    terms: Terms,
    over: Over = None,
    modulus: Modulus = None,
    *,
    next: SupportsIndex,
    previous: None = None,
    index: None = None,
) -> list[Element]: ...
@overload
def predict(
    terms: Terms,
    over: Over = None,
    modulus: Modulus = None,
    *,
    next: None = None,
    previous: SupportsIndex,
    index: None = None,
) -> list[Element]: ...
@overload
def predict(
    terms: Terms,
    over: Over = None,
    modulus: Modulus = None,
    *,
    next: None = None,
    previous: None = None,
    index: SupportsIndex,
) -> Element: ...
def predict(
    terms: Terms,
    over: Over = None,
    modulus: Modulus = None,
    *,
    next: SupportsIndex | None = None,
    previous: SupportsIndex | None = None,
    index: SupportsIndex | None = None,
) -> list[Element] | Element:
    """The `next` few terms, the `previous` few in the sequence's order, or the one at an `index`.

    The first given term has the index 0, and -1 is the one before it. Over Z the answers may be
    fractions. Too few terms to determine them raise `ValueError`.
    """
    if (next is None) + (previous is None) + (index is None) != 2:
        raise TypeError("predict takes exactly one of next, previous and index")
    ring, found = sequence(terms, over, modulus)
    if index is None:
        name, wanted = ("previous", previous) if next is None else ("next", next)
        return ring.run_on(found, count(name, wanted), backwards=next is None)
    is_negative = hasattr(index, "__index__") and operator.index(index) < 0
    distance = count("index", -operator.index(index) if is_negative else index, bits=128)
    return ring.term_at(found, distance, backwards=is_negative)[0]


def profile(terms: Terms, over: Over = None, modulus: Modulus = None) -> Profile:
    """Where the linear complexity jumps, as the terms come in."""
    ring, found = sequence(terms, over, modulus)
    return Profile(ring.name, len(found), *ring.profile(found))


def annihilator(terms: Terms, over: Over = None, modulus: Modulus = None) -> Annihilator:
    """A shortest recurrence whose polynomial has a constant term, so that it runs backwards."""
    ring, found = sequence(terms, over, modulus)
    polynomial, numerator = ring.annihilator(found)
    return Annihilator(len(polynomial) - 1, wrapped(ring, polynomial), wrapped(ring, numerator))


def trace(
    terms: Terms, over: Over = None, modulus: Modulus = None, *, epsilon: Any = 0
) -> list[Step]:
    """The recursion term by term, unscaled, as Norton's paper tabulates it."""
    ring, found = sequence(terms, over, modulus)
    steps = []
    for exponent, scalars, polynomials in ring.trace(found, row(ring, [epsilon])):
        discrepancy, nabla = scalars.to_list()
        mu, numerator, previous, previous_numerator = (wrapped(ring, each) for each in polynomials)
        steps.append(
            Step(discrepancy, exponent, mu, numerator, previous, previous_numerator, nabla)
        )
    return steps


def plcp(
    length: SupportsIndex,
    over: Over = None,
    modulus: Modulus = None,
    *,
    seed: SupportsIndex | None = None,
) -> list[Element]:
    """A random sequence with a perfect profile: its complexity is ⌈j/2⌉ after every j terms."""
    fixed_seed = None if seed is None else count("seed", seed)
    return named(over, modulus).plcp(count("length", length), fixed_seed)


def nist(bits: Terms, block: SupportsIndex = 500, *, sts_compatible: bool = False) -> NistReport:
    """The linear complexity test of NIST SP 800-22, on blocks of `block` bits.

    `sts_compatible` takes the class probabilities of NIST's own program, to match its P-values.
    """
    _, found = sequence(bits, 2, None)
    return NistReport(*_native.nist(found, count("block", block), bool(sts_compatible)))


def identify(terms: Terms, over: Over = None) -> Identification:
    """The shift register behind bits with errors, or the congruential generator behind integers.

    Bytes, and terms that are all 0 or 1 or all ±1, are bits; `over=2` makes any terms bits. Their
    other bit order, inversion and single bit planes are tried too. Integers must be whole states of
    the generator, below 2^64. The search is bounded, and finds nothing in noise.
    """
    if over is not None and not named(over).is_binary:
        raise ValueError(
            "identify takes bits, or integers whose modulus is unknown; leave out over"
        )
    if over is not None or isinstance(terms, (bytes, bytearray)):
        return _register(terms)
    if isinstance(terms, str):
        if not terms.translate(dict.fromkeys(b"01 ,[]\t\r\n")):
            return _register(terms)
    elif hasattr(terms, "dtype"):
        values: Any = terms
        if ((values == 0) | (values == 1) | (values == -1)).all():
            return _register(terms)
    elif hasattr(terms, "__next__"):
        terms = list(terms)
    integers = sequence(terms, None, None)[1].to_list()
    if set(integers) <= {0, 1} or set(integers) <= {1, -1}:
        return _register(integers)
    return _congruence(integers)


def _register(terms: Terms) -> Identification:
    ring, bits = sequence(terms, 2, None)
    if (found := _native.identify_register(bits)) is None:
        return Identification(False)
    mu, evidence, errors, name, state, reading = found
    polynomial = wrapped(ring, mu)
    return Identification(True, len(mu) - 1, polynomial, evidence, errors, name, state, *reading)


def _congruence(terms: list[Element]) -> Identification:
    states = []
    for place, term in enumerate(terms):
        if not isinstance(term, int) or not 0 <= term < 1 << 64:
            raise ValueError(f"at index {place}: a state is an integer from 0 to 2^64 - 1")
        states.append(term)
    if (found := _native.identify_congruence(states)) is None:
        return Identification(False)
    size, mu, evidence, multipliers, increment, others, next_term = found
    return Identification(
        True,
        len(mu) - 1,
        Polynomial(mu, over=f"Z/{size}"),
        evidence,
        modulus=size,
        multipliers=multipliers,
        increment=increment,
        other_moduli=others,
        next=next_term,
    )
