"""Reed-Solomon codes and set sketches."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, SupportsIndex

from . import _native
from ._rings import Modulus, Over, describe, named, ring_of
from ._values import count, row


@dataclass(frozen=True)
class Decoded:
    """A corrected word."""

    message: bytes
    codeword: bytes
    #: The places that were changed, counted from 0.
    errors: list[int]


class ReedSolomon:
    """The Reed-Solomon code of `length` symbols that carry `message_length`, one in each byte.

    The field is GF(2^m) for m up to 8. A word is a polynomial with its leading coefficient first,
    and its roots are the powers of `generator` from `first_root` up. The defaults are those of QR
    codes and of reedsolo. A length below 2^m - 1 gives the shortened code.
    """

    __module__ = "bezout"

    def __init__(
        self,
        length: SupportsIndex,
        message_length: SupportsIndex,
        over: Over = "GF(2^8)",
        modulus: Modulus = None,
        generator: SupportsIndex = 2,
        first_root: SupportsIndex = 0,
    ) -> None:
        self._ring = ring = named(over, modulus)
        if not ring.name.startswith("GF(2^") or int(ring.name[5:-1]) > 8 or ring.modulus is None:
            raise ValueError(
                f"the symbols are bytes, so the field is GF(2^2) to GF(2^8), not {ring.name}"
            )
        self.length = count("length", length, bits=32)
        self.message_length = count("message_length", message_length, bits=32)
        self._roots = (
            count("generator", generator, bits=8),
            count("first_root", first_root, bits=32),
        )
        self._code = _native.ReedSolomon(
            int(ring.modulus, 16), self.length, self.message_length, *self._roots
        )

    def encode(self, message: bytes | Iterable[SupportsIndex]) -> bytes:
        """The codeword: the message, then the parity."""
        return self._code.encode(self._symbols(message))

    def decode(
        self, word: bytes | Iterable[SupportsIndex], erasures: Iterable[SupportsIndex] = ()
    ) -> Decoded:
        """Corrects a word, or raises `DecodingError`.

        `erasures` are places known to be bad. Each takes one parity symbol, and an error two.
        """
        places = [count("an erasure", place, bits=32) for place in erasures]
        codeword, errors = self._code.decode(self._symbols(word), places)
        return Decoded(codeword[: self.message_length], codeword, errors)

    def _symbols(self, values: Any) -> bytes:
        if isinstance(values, (bytes, bytearray)):
            return bytes(values)
        if isinstance(values, str):
            raise TypeError("a word is bytes, not a string; .encode() gives its bytes")
        # Refuses an array of another field.
        ring_of((values,), self._ring.name, self._ring.modulus)
        return bytes(map(int, row(self._ring, values).to_list()))

    def __reduce__(self) -> tuple[Any, ...]:
        field = self._ring.name, self._ring.modulus
        return ReedSolomon, (self.length, self.message_length, *field, *self._roots)

    def __repr__(self) -> str:
        generator, first_root = self._roots
        return (
            f"<ReedSolomon({self.length}, {self.message_length}) over {describe(self._ring)}, "
            f"generator {generator}, first root {first_root}>"
        )


class Sketch:
    """A set of integers from 1 to 2^bits - 1, in bits·capacity bits, as minisketch stores it.

    `a ^ b` is the sketch of the elements that are in just one of the two sets. If they are at most
    `capacity`, `decode` lists them, however large the sets are.
    """

    __module__ = "bezout"
    __slots__ = ("_sketch",)

    def __init__(self, bits: SupportsIndex, capacity: SupportsIndex) -> None:
        self._sketch = _sketch(bits, capacity, None)

    @classmethod
    def from_bytes(cls, data: bytes, bits: SupportsIndex, capacity: SupportsIndex) -> "Sketch":
        """Opens what `bytes(sketch)` gave."""
        return cls._of(_sketch(bits, capacity, memoryview(data).tobytes()))

    @classmethod
    def _of(cls, native: _native.Sketch) -> "Sketch":
        sketch = object.__new__(cls)
        sketch._sketch = native
        return sketch

    @property
    def bits(self) -> int:
        """The size of an element."""
        return self._sketch.bits

    @property
    def capacity(self) -> int:
        """The most elements that `decode` can list."""
        return self._sketch.capacity

    def add(self, element: SupportsIndex) -> None:
        """Adds an element, or removes it if it is there."""
        self._sketch.add(count("an element", element))

    def decode(self) -> list[int]:
        """The elements in rising order, or `DecodingError` if they are seen to be too many."""
        return sorted(self._sketch.decode())

    def __xor__(self, other: "Sketch") -> "Sketch":
        if not isinstance(other, Sketch):
            return NotImplemented
        return self._of(self._sketch.merged(other._sketch))

    def __bytes__(self) -> bytes:
        return self._sketch.to_bytes()

    def __eq__(self, other: object) -> bool:
        return self._sketch == other._sketch if isinstance(other, Sketch) else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        return Sketch.from_bytes, (bytes(self), self.bits, self.capacity)

    def __repr__(self) -> str:
        return f"<Sketch of {self.bits}-bit elements, capacity {self.capacity}>"


def _sketch(bits: SupportsIndex, capacity: SupportsIndex, data: bytes | None) -> _native.Sketch:
    return _native.Sketch(count("bits", bits, bits=32), count("capacity", capacity, bits=32), data)
