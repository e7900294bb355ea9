"""Polynomials, as results and as arguments."""

import re
from fractions import Fraction
from typing import Any

from ._native import Ring, Row
from ._rings import Modulus, Over, describe
from ._values import is_iterable, read, row

#: An integer or a fraction. A polynomial in y that is not constant is text.
Element = int | Fraction | str

_SHOWN = 120


class Polynomial:
    """A polynomial in x. Its `coefficients` run from the constant term up.

    It is made from such coefficients, from text such as "x^2 - 1", or from a polynomial of sympy or
    galois. Every function that takes a polynomial also takes those directly.
    """

    __module__ = "bezout"
    __slots__ = ("_ring", "_row")
    _ring: Ring
    _row: Row

    def __init__(self, value: Any, /, over: Over = None, modulus: Modulus = None) -> None:
        self._ring, (found,) = read(polynomial_row, (value,), over, modulus)
        self._row = found.trimmed()

    @property
    def coefficients(self) -> list[Element]:
        """A new list, with the constant term first. It is empty for zero."""
        return self._row.to_list()

    @property
    def degree(self) -> int:
        """The degree, or -1 for zero."""
        return len(self._row) - 1

    @property
    def ring(self) -> str:
        """The name of the coefficients' ring."""
        return self._ring.name

    @property
    def modulus(self) -> str | None:
        """The polynomial that defines an extension field."""
        return self._ring.modulus

    def __int__(self) -> int:
        """Over GF(2), the integer whose bit i is the coefficient of x^i."""
        if not self._ring.is_binary:
            raise TypeError(f"only a polynomial over GF(2) is an integer, not one over {self.ring}")
        return int("0" + "".join(map(str, reversed(self.coefficients))), 2)

    def __bool__(self) -> bool:
        return self.degree >= 0

    def __eq__(self, other: object) -> bool:
        return self._parts() == other._parts() if isinstance(other, Polynomial) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._parts())

    def __reduce__(self) -> tuple[Any, ...]:
        return Polynomial, self._parts()

    def _parts(self) -> tuple[tuple[Element, ...], str, str | None]:
        return tuple(self.coefficients), self.ring, self.modulus

    def __str__(self) -> str:
        return self._row.as_polynomial()

    def __repr__(self) -> str:
        text = str(self)
        if len(text) > _SHOWN or self.degree > _SHOWN // 6:
            listed = f"{self.degree + 1} coefficients"
        else:
            listed = f"coefficients [{', '.join(map(str, self.coefficients))}]"
        if len(text) > _SHOWN:
            text = f"{text[: _SHOWN // 2]}…{text[-_SHOWN // 2 :]}"
        return f"<{text} over {describe(self._ring)}; {listed}, constant term first>"

    def to_sympy(self, variable: Any = "x") -> Any:
        """The same polynomial as a `sympy.Poly`."""
        import sympy

        if self.modulus is not None:
            raise ValueError(f"sympy has no {self.ring}; to_galois() converts this polynomial")
        symbol = sympy.Symbol(variable) if isinstance(variable, str) else variable
        coefficients = [
            sympy.parse_expr(each, transformations="all") if isinstance(each, str) else each
            for each in reversed(self.coefficients)
        ]
        size = re.search(r"\d+", self.ring)
        domain = sympy.GF(int(size[0])) if size else sympy.QQ if self.ring == "Q" else sympy.ZZ
        if self.ring.endswith("[y]"):
            domain = domain[sympy.Symbol("y")]
        return sympy.Poly(coefficients or [0], symbol, domain=domain)

    def to_galois(self) -> Any:
        """The same polynomial as a `galois.Poly`, over a field with the same modulus."""
        import galois

        size = re.fullmatch(r"GF\((\d+)(?:\^(\d+))?\)", self.ring)
        if size is None:
            raise ValueError(f"galois has only finite fields, and this is over {self.ring}")
        modulus: int | str | None = self.modulus
        if isinstance(modulus, str):
            modulus = int(modulus, 16) if modulus.startswith("0x") else _in_x(modulus, int(size[1]))
        field = galois.GF(int(size[1]) ** int(size[2] or 1), irreducible_poly=modulus, verify=False)
        return galois.Poly(self.coefficients or [0], field=field, order="asc")


def _in_x(modulus: str, prime: int) -> int:
    """A modulus in the field's generator, as the integer whose digits are its coefficients."""
    coefficients = Polynomial(re.sub("[a-zα]", "x", modulus), over=prime).coefficients
    return sum(int(digit) * prime**place for place, digit in enumerate(coefficients))


def wrapped(ring: Ring, coefficients: Row) -> Polynomial:
    """A result of the native module."""
    polynomial = object.__new__(Polynomial)
    polynomial._ring = ring
    polynomial._row = coefficients
    return polynomial


def polynomial_row(ring: Ring, value: Any) -> Row:
    if isinstance(value, str):
        return ring.read_polynomial(value)
    if isinstance(value, Polynomial):
        return value._row if value._ring is ring else row(ring, value.coefficients)
    # sympy and galois list the leading coefficient first.
    if hasattr(value, "all_coeffs") and len(value.gens) == 1:
        return row(ring, value.all_coeffs()[::-1])
    if hasattr(value, "nonzero_degrees"):
        return row(ring, value.coeffs[::-1])
    if hasattr(value, "free_symbols") and not is_iterable(value):
        return ring.read_polynomial(str(value.as_expr()))
    if hasattr(value, "coef"):
        raise TypeError("give the coefficients of a NumPy polynomial, with the constant term first")
    if isinstance(value, int) and ring.is_binary and value > 1:
        # As int() writes it. As a constant, only its lowest bit would count.
        return ring.read_polynomial(hex(value))
    return row(ring, value if is_iterable(value) else [value])
