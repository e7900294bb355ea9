"""What the functions return. The fields have the names of the program's JSON."""

from dataclasses import dataclass

from ._native import profile_svg
from ._polynomial import Element, Polynomial


@dataclass(frozen=True)
class Identity:
    """The Bézout identity -previous_numerator·μ + previous_polynomial·numerator = nabla."""

    numerator: Polynomial
    previous_polynomial: Polynomial
    previous_numerator: Polynomial
    nabla: Element
    #: The term, counted from 1, at which the linear complexity last rose, or 0.
    last_jump: int


@dataclass(frozen=True)
class Recurrence:
    """The shortest recurrence of `length` terms. Those beyond twice its order confirm it."""

    length: int
    linear_complexity: int
    minimal_polynomial: Polynomial
    unique: bool
    identity: Identity | None = None
    jump_polynomial: Polynomial | None = None


@dataclass(frozen=True)
class Step:
    """One term's discrepancy, and the recursion's unscaled values after it."""

    discrepancy: Element
    exponent: int
    polynomial: Polynomial
    numerator: Polynomial
    previous_polynomial: Polynomial
    previous_numerator: Polynomial
    nabla: Element


@dataclass(frozen=True)
class Annihilator:
    """A shortest recurrence of those that also run backwards."""

    degree: int
    polynomial: Polynomial
    numerator: Polynomial


@dataclass(frozen=True, repr=False)
class Profile:
    """The linear complexity of every prefix. A notebook shows it as a plot."""

    ring: str
    length: int
    linear_complexity: int
    reverse_complexity: int
    #: Pairs (j, L): the complexity rises to L at term j, counted from 1.
    jumps: list[tuple[int, int]]
    perfect: bool

    def to_svg(self) -> str:
        """The plot, which stays small at any length."""
        return profile_svg(self.ring, self.length, self.jumps)

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __repr__(self) -> str:
        return (
            f"<profile of {self.length} terms over {self.ring}: linear complexity "
            f"{self.linear_complexity}, {len(self.jumps)} jumps, "
            f"{'perfect' if self.perfect else 'not perfect'}>"
        )


@dataclass(frozen=True)
class NistReport:
    """The linear complexity test of NIST SP 800-22. Bits fail if `p_value` is below 0.01."""

    block_length: int
    blocks: int
    discarded_bits: int
    counts: list[int]
    chi_squared: float
    p_value: float


@dataclass(frozen=True)
class ExtendedGcd:
    """s·a + t·b = scale·gcd. Over a field the gcd is monic and the scale is 1."""

    gcd: Polynomial
    s: Polynomial
    t: Polynomial
    scale: Element


@dataclass(frozen=True)
class PadeApproximant:
    """A fraction in lowest terms. Over a field the denominator's constant term is 1."""

    numerator: Polynomial
    denominator: Polynomial


@dataclass(frozen=True)
class Factorisation:
    """The monic irreducible factors of a polynomial, each with its multiplicity."""

    factors: list[tuple[Polynomial, int]]
    roots: list[Element]
    #: The least n such that it divides x^n - 1, or None if that is unknown or x divides it.
    order: int | None
    primitive: bool | None


@dataclass(frozen=True, repr=False)
class Identification:
    """The generator behind some data. If none was `found`, it is false and the rest is None."""

    found: bool
    linear_complexity: int | None = None
    minimal_polynomial: Polynomial | None = None
    #: In bits: noise is explained as well with a chance of about 2^-evidence.
    evidence: float | None = None

    #: For bits: the indices of those that disagree.
    errors: list[int] | None = None
    #: What the register is called, if it is well known.
    name: str | None = None
    #: Its first bits of output, free of errors and of inversion.
    initial_state: list[int] | None = None
    inverted: bool | None = None
    other_bit_order: bool | None = None
    #: (offset, width), if its output is `bits[offset::width]`.
    bit_plane: tuple[int, int] | None = None

    #: For integers: s[n] = multipliers[0]·s[n-1] + multipliers[1]·s[n-2] + … + increment.
    modulus: int | None = None
    multipliers: list[int] | None = None
    increment: int | None = None
    #: Less likely moduli that fit too.
    other_moduli: list[int] | None = None
    next: int | None = None

    def __bool__(self) -> bool:
        return self.found

    def __repr__(self) -> str:
        def shown(value: object) -> str:
            if isinstance(value, list) and len(value) > 12:
                return f"[{', '.join(map(str, value[:8]))}, … {len(value)} in all]"
            return f"{value:.1f}" if isinstance(value, float) else repr(value)

        known = (
            f"{name}={shown(value)}" for name, value in vars(self).items() if value is not None
        )
        return f"Identification({', '.join(known)})"
