"""Berlekamp-Massey and the extended gcd in near-linear time, and what they are good for.

>>> import bezout
>>> print(bezout.minimal_polynomial([3, 0, 2, 3, 2, 5, 5, 7]))
x^3 - x - 1

Coefficients always run from the constant term up. `over` names the ring: a prime, or a name such as
"GF(2^8)" or "Z/64". Without it the ring is that of a galois array, or Z, or Q if there are
fractions. `modulus` chooses the polynomial of an extension field. Bad input raises `ValueError` or
`TypeError`.
"""

from ._algebra import factor, inverse, pade, xgcd
from ._codes import Decoded, ReedSolomon, Sketch
from ._errors import BezoutWarning, DecodingError
from ._native import __version__ as __version__
from ._polynomial import Polynomial
from ._results import (
    Annihilator,
    ExtendedGcd,
    Factorisation,
    Identification,
    Identity,
    NistReport,
    PadeApproximant,
    Profile,
    Recurrence,
    Step,
)
from ._sequences import (
    annihilator,
    identify,
    linear_complexity,
    minimal_polynomial,
    minpoly,
    nist,
    plcp,
    predict,
    profile,
    trace,
)
from ._values import bits

__all__ = [
    "Annihilator",
    "BezoutWarning",
    "Decoded",
    "DecodingError",
    "ExtendedGcd",
    "Factorisation",
    "Identification",
    "Identity",
    "NistReport",
    "PadeApproximant",
    "Polynomial",
    "Profile",
    "Recurrence",
    "ReedSolomon",
    "Sketch",
    "Step",
    "annihilator",
    "bits",
    "factor",
    "identify",
    "inverse",
    "linear_complexity",
    "minimal_polynomial",
    "minpoly",
    "nist",
    "pade",
    "plcp",
    "predict",
    "profile",
    "trace",
    "xgcd",
]
