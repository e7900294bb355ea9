"""The ring that `over` names, or that other libraries' values belong to."""

import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any, SupportsIndex

from ._native import Ring

#: An integer, a name that the program's `--over` takes, or a field of galois.
Over = SupportsIndex | str | type | None
#: The polynomial of an extension field: an integer, an expression, or a polynomial of galois.
Modulus = object


def _new(over: int | str, modulus: int | str | None) -> Ring:
    return Ring(_spelled(over), None if modulus is None else _spelled(modulus))


_cached: Callable[[int | str, int | str | None], Ring] = lru_cache(maxsize=64, typed=True)(_new)


def _spelled(value: int | str) -> str:
    # Python refuses to write a long integer in decimal.
    return hex(value) if isinstance(value, int) and value.bit_length() > 8192 else str(value)


def named(over: Over, modulus: Modulus = None) -> Ring:
    """The ring with this name, where `modulus` is an extension field's polynomial."""
    if modulus is not None and not isinstance(modulus, (int, str)):
        if not hasattr(modulus, "coeffs") and not hasattr(modulus, "__index__"):
            raise TypeError(f"modulus is an integer or a string, not {type(modulus).__name__}")
        modulus = str(modulus)
    if isinstance(over, (int, str)):
        return _cached(over, modulus)
    if over is None:
        return _cached("Z", modulus)
    if is_galois_field(over):
        return _agreed(_of_galois_field(over), None, modulus)
    if isinstance(over, SupportsIndex):
        return _cached(operator.index(over), modulus)
    raise TypeError(
        f"over is a prime, a name such as 'GF(2^8)' or a field of galois, not {type(over).__name__}"
    )


def is_galois_field(kind: object) -> bool:
    return isinstance(kind, type) and hasattr(kind, "irreducible_poly")


def _of_galois_field(field: Any) -> Ring:
    return _cached(f"GF({field.order})", str(field.irreducible_poly) if field.degree > 1 else None)


def own_ring(value: Any) -> Ring | None:
    """The ring of a value that knows it: one of ours, of galois, or of sympy with a modulus."""
    kind = type(value)
    if kind is list or kind is tuple:
        return own_ring(value[0]) if value and not isinstance(value[0], (int, list)) else None
    library = kind.__module__.partition(".")[0]
    if library == "bezout":
        return getattr(value, "_ring", None)
    if library == "galois":
        field = kind if is_galois_field(kind) else getattr(value, "field", None)
        return _of_galois_field(field) if is_galois_field(field) else None
    if library == "sympy":
        size = getattr(getattr(value, "domain", value), "mod", None)
        return None if size is None else _cached(f"Z/{size}", None)
    # With python-flint installed, sympy's residues are flint's.
    if library == "flint" and kind.__name__ == "nmod":
        return _cached(f"Z/{value.modulus()}", None)
    return None


def ring_of(values: tuple[Any, ...], over: Over, modulus: Modulus) -> Ring | None:
    """The ring of some arguments, or `None` if it is Z or Q as their values decide."""
    found = None
    for value in values:
        if (own := own_ring(value)) is not None:
            found = _agreed(own, over, modulus) if found is None else same(own, found)
    if found is None and (over is not None or modulus is not None):
        return named(over, modulus)
    return found


def _agreed(own: Ring, over: Over, modulus: Modulus) -> Ring:
    """Checks what the caller said against what the values know, which may be more."""
    if over is None and modulus is None:
        return own
    said = named(own.name if over is None else over, modulus)
    if own.name in ("Z", "Q"):
        return said
    if modulus is None and not is_galois_field(over) and said.name == own.name:
        return own
    return same(own, said)


def same(own: Ring, wanted: Ring) -> Ring:
    """Refuses values of one ring in another. Integers and fractions have a value in any."""
    if own.name in ("Z", "Q") or wanted.name in ("Z", "Q"):
        rank = {"Z": 0, "Q": 1}
        return max(own, wanted, key=lambda ring: rank.get(ring.name, 2))
    if (own.name, own.modulus) != (wanted.name, wanted.modulus):
        raise ValueError(f"the values are in {describe(own)}, not in {describe(wanted)}")
    return own


def describe(ring: Ring) -> str:
    return ring.name if ring.modulus is None else f"{ring.name} with modulus {ring.modulus}"
