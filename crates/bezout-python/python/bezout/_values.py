"""Arguments, as rows of the native module. No other library is imported here."""

import numbers
import operator
import sys
from array import array
from collections.abc import Callable, Iterable, Mapping, Set
from decimal import Decimal
from typing import Any

from ._errors import warn
from ._native import Ring, Row
from ._rings import Modulus, Over, describe, named, own_ring, ring_of

#: A list or any other iterable of elements, an array, bytes, or text that the program reads.
Terms = Iterable[Any] | str | bytes

_KINDS = dict.fromkeys("?BHILQN", "u") | dict.fromkeys("bhilqn", "i") | dict.fromkeys("fd", "f")
_BITS = [bytes(byte >> place & 1 for place in range(8)) for byte in range(256)]


def count(name: str, value: Any, bits: int = 64) -> int:
    """An argument that counts something."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} is an integer, not {type(value).__name__}") from None
    if number < 0:
        raise ValueError(f"{name} cannot be negative")
    if number >> bits:
        raise ValueError(f"{name} is over the limit of 2^{bits} - 1")
    return number


def plain(value: Any, ring: Ring) -> int | float | str:
    """An element of another type, as one that the native module reads."""
    if (own := own_ring(value)) is not None and not isinstance(value, (list, tuple)):
        if describe(own) != describe(ring):
            raise ValueError(f"a value is in {describe(own)}, not in {describe(ring)}")
        return int(value)
    if hasattr(value, "__index__") and getattr(value, "ndim", 0) == 0:
        return operator.index(value)
    if isinstance(value, Decimal):
        return str(value)
    if hasattr(value, "numerator") and hasattr(value, "denominator"):
        return f"{int(value.numerator):#x}/{int(value.denominator):#x}"
    if hasattr(value, "dtype") and value.ndim == 0 and value.dtype.kind == "b":
        return bool(value)
    if isinstance(value, numbers.Real) or getattr(value, "is_Float", False):
        digits = {2: 11, 4: 24}.get(getattr(value, "itemsize", 8))
        if digits and abs(float(value)) >= 1 << digits:
            raise ValueError(f"the float {value} is too large to hold every digit")
        return float(value)
    if hasattr(value, "free_symbols"):
        return str(value)
    raise TypeError(f"a term is an integer, a fraction or a string, not {type(value).__name__}")


def row(ring: Ring, values: Any) -> Row:
    """One element for each item of a list, an array or bytes."""
    if type(values) is list:
        return ring.read_list(values, plain)
    if (view := _view(values)) is not None:
        if view.ndim != 1:
            raise ValueError(f"the array has {view.ndim} dimensions, and a sequence has one")
        if kind := _KINDS.get(view.format):
            return ring.read_array(view.tobytes(), kind, view.itemsize)
    if isinstance(values, (Mapping, Set)) or not is_iterable(values):
        raise TypeError(f"expected values in order, such as a list, not {type(values).__name__}")
    return ring.read_list(list(values), plain)


def is_iterable(values: object) -> bool:
    """Also true of a container that has only indices, as a matrix of sympy."""
    has_indices = hasattr(values, "__len__") and hasattr(values, "__getitem__")
    return has_indices or isinstance(values, Iterable)


def _view(values: Any) -> memoryview | None:
    numpy = sys.modules.get("numpy")
    if numpy is not None and hasattr(values, "__array__") and not hasattr(values, "free_symbols"):
        if hasattr(values, "_mask") and numpy.any(values._mask):
            raise ValueError("the array has masked values, which leave gaps in the sequence")
        values = numpy.asarray(values)
        if values.dtype.kind not in "biuf":
            return None
        if not values.dtype.isnative:
            values = values.astype(values.dtype.newbyteorder("=")).view(values.dtype.name)
    try:
        return memoryview(values)
    except TypeError:
        return None


def terms_row(ring: Ring, terms: Any) -> Row:
    """A sequence, with the program's conventions for text and for bits."""
    if isinstance(terms, str):
        return ring.read_sequence(terms)
    if not ring.is_binary:
        return row(ring, terms)
    if isinstance(terms, (bytes, bytearray)) and terms.translate(None, b"\0\1"):
        if len(terms) > 1 and not terms.translate(None, b"01 ,\r\n"):
            raise ValueError(
                "the bytes are the characters 0 and 1; .decode() gives the bits that they spell, "
                "and bezout.bits() the bits of their codes"
            )
        return ring.read_packed_bits(bytes(terms))
    found = row(ring, terms)
    if not found.was_reduced:
        return found
    if all(term == 1 or term == -1 for term in terms):
        warn("every term is +1 or -1, read as the bit 0 or 1")
        return row(ring, [int(term == -1) for term in terms])
    warn("some terms are neither 0 nor 1, so only the lowest bit of each is read")
    return found


def read(
    reader: Callable[[Ring, Any], Row], values: tuple[Any, ...], over: Over, modulus: Modulus
) -> tuple[Ring, list[Row]]:
    """Some arguments in their common ring: that of `over`, their own, Z, or else Q."""
    # An iterator could not be read a second time.
    values = tuple([list(each) if hasattr(each, "__next__") else each for each in values])
    ring = ring_of(values, over, modulus)
    if ring is None or (over is None and ring.name == "Z"):
        try:
            ring = named("Z")
            return ring, [reader(ring, each) for each in values]
        except ValueError:
            ring = named("Q")
    return ring, [reader(ring, each) for each in values]


def sequence(terms: Any, over: Over, modulus: Modulus) -> tuple[Ring, Row]:
    # The usual short call is worth a short road.
    if type(terms) is list and modulus is None and terms and type(terms[0]) is int:
        try:
            ring = named(over)
            return ring, terms_row(ring, terms)
        except ValueError:
            if over is not None:
                raise
    elif over is not None and type(terms).__name__ == "ndarray" and terms.dtype.kind != "O":
        ring = named(over, modulus)
        return ring, terms_row(ring, terms)
    ring, (found,) = read(terms_row, (terms,), over, modulus)
    return ring, found


def bits(data: bytes | bytearray | memoryview, bit_order: str = "msb") -> "array[int]":
    """The eight bits of each byte, as an array that every function takes.

    `bit_order` is "msb" or "lsb": which bit of a byte comes first.
    """
    if bit_order not in ("msb", "lsb"):
        raise ValueError(f"bit_order is 'msb' or 'lsb', not {bit_order!r}")
    table = _BITS if bit_order == "lsb" else [each[::-1] for each in _BITS]
    return array("B", b"".join(map(table.__getitem__, memoryview(data).tobytes())))
