"""Drives FLINT. The protocol is described in benches/src/peers/driver.rs."""

import ctypes
import json
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import flint

Answer = TypeVar("Answer")
Lists = Iterable[Iterable[Any]]
WORD = ctypes.c_ulong


def read_list() -> list[int]:
    return json.loads(sys.stdin.readline())


def serve(work: Callable[[], Answer], report: Callable[[Answer], Lists]) -> None:
    print("ready", flush=True)
    for request, count in enumerate(sys.stdin):
        for _ in range(int(count)):
            answer = work()
        print("done", flush=True)
        if request == 0:
            for values in report(answer):
                print("[" + ",".join(map(str, values)) + "]", flush=True)


def word_minpoly(prime: int) -> None:
    """Calls FLINT's word-size Berlekamp-Massey, which the package ships but does not wrap."""
    libraries = Path(flint.__file__).parent.parent / "python_flint.libs"
    library = ctypes.CDLL(str(next(libraries.glob("libflint*"))))
    library.nmod_berlekamp_massey_V_poly.restype = ctypes.c_void_p
    library.nmod_poly_get_coeff_ui.restype = WORD

    values = read_list()
    terms = (WORD * len(values))(*values)
    length = ctypes.c_long(len(values))
    state = (WORD * 128)()  # More than the size of nmod_berlekamp_massey_struct.
    library.nmod_berlekamp_massey_init(state, WORD(prime))

    def work() -> None:
        library.nmod_berlekamp_massey_start_over(state)
        library.nmod_berlekamp_massey_add_points(state, terms, length)
        library.nmod_berlekamp_massey_reduce(state)

    def report(_: None) -> Lists:
        found = ctypes.c_void_p(library.nmod_berlekamp_massey_V_poly(state))
        powers = map(ctypes.c_long, range(len(values) // 2 + 1))
        minimal = flint.nmod_poly([library.nmod_poly_get_coeff_ui(found, power) for power in powers], prime)
        return [(minimal / minimal.leading_coefficient()).coeffs()]

    serve(work, report)


def large_minpoly(prime: int) -> None:
    ring = flint.fmpz_mod_poly_ctx(prime)
    terms = [flint.fmpz(value) for value in read_list()]
    serve(lambda: ring.minpoly(terms), lambda minimal: [minimal.coeffs()])


def xgcd(polynomial: Callable[[list[int]], Any], report: Callable[[Any], Lists]) -> None:
    a, b = polynomial(read_list()), polynomial(read_list())
    serve(lambda: a.xgcd(b), report)


def prime_xgcd(prime: int) -> None:
    ring = (lambda values: flint.nmod_poly(values, prime)) if prime < 2**64 else flint.fmpz_mod_poly_ctx(prime)
    xgcd(ring, lambda answer: [polynomial.coeffs() for polynomial in answer])


def binary_xgcd(modulus: int) -> None:
    def bits_of(value: int) -> list[int]:
        return [value >> i & 1 for i in range(value.bit_length())]

    def encode(element: flint.fq_default) -> int:
        return sum(int(bit) << i for i, bit in enumerate(element.to_list()))

    field = flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(2)(bits_of(modulus)))
    ring = flint.fq_default_poly_ctx(field)
    xgcd(
        lambda values: ring([field(bits_of(value)) for value in values]),
        lambda answer: [map(encode, polynomial.coeffs()) for polynomial in answer],
    )


def integer_xgcd() -> None:
    def report(answer: tuple[flint.fmpq_poly, ...]) -> Lists:
        gcd, s, t = answer
        scale = s.denom().lcm(t.denom())
        return [polynomial.numer().coeffs() for polynomial in (gcd, s * scale, t * scale)]

    xgcd(flint.fmpq_poly, report)


def main(job: str, family: str, modulus: int) -> None:
    if family == "integers":
        integer_xgcd()
    elif family == "binary":
        binary_xgcd(modulus)
    elif job == "xgcd":
        prime_xgcd(modulus)
    elif modulus < 2**64:
        word_minpoly(modulus)
    else:
        large_minpoly(modulus)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
