"""The program behind `cargo xtask python bench`. Arguments pick rows by a part of their name.

Every contender is called once before it is timed, which compiles galois's code, and the answers
are compared. They then take turns, and each is given its best time.
"""

import os
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

# The peers use one thread.
os.environ.setdefault("RAYON_NUM_THREADS", "1")

import bezout
import flint
import galois
import numpy as np
import reedsolo
import sympy
from sympy.polys.galoistools import gf_gcdex

P = 998244353
TURNS = 5
TURN_SECONDS = 0.05
#: A contender that has had this long takes no more turns.
ENOUGH_SECONDS = 1.5


@dataclass
class Contender:
    name: str
    call: Callable[[], Any]
    #: Brings a result to the form that is compared. It is not timed.
    answer: Callable[[Any], Any]


def seconds(call: Callable[[], Any], repeats: int) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        call()
    return (time.perf_counter() - start) / repeats


def best_times(timers: list[Callable[[int], float]], turns: int = TURNS) -> list[float]:
    best = [timer(1) for timer in timers]
    for turn in range(1, turns + 1):
        for place, timer in enumerate(timers):
            if turn * best[place] < ENOUGH_SECONDS:
                best[place] = min(best[place], timer(max(1, int(TURN_SECONDS / best[place]))))
    return best


def shown(value: float) -> str:
    unit, scale = ("s", 1) if value >= 1 else ("ms", 1e3) if value >= 1e-3 else ("µs", 1e6)
    return f"{float(f'{value * scale:.3g}'):g} {unit}"


def noise(order: int, length: int, dtype: str = "int64") -> Any:
    return np.random.default_rng(length).integers(order, size=length).astype(dtype)


def against_rust(over: int, terms: Any) -> str:
    _, row = bezout._values.sequence(terms, over, None)
    in_rust = partial(bezout._native.seconds_in_rust, over, row)  # type: ignore[attr-defined]
    ours = partial(seconds, lambda: bezout.minimal_polynomial(terms, over=over))
    python, rust = best_times([ours, in_rust], turns=3 * TURNS)
    if len(terms) < 100:
        result, target, is_met = f"+{shown(python - rust)}", "< 5 µs", python - rust < 5e-6
    else:
        result, target, is_met = f"{python / rust:.2f}×", "≤ 1.2×", python <= 1.2 * rust
    verdict = "met" if is_met else "**missed**"
    return f"{shown(python)} | {shown(rust)} | {result} | {target}: {verdict}"


def against_peers(contenders: Callable[[], Iterator[Contender]]) -> str:
    field = list(contenders())
    answers = [each.answer(each.call()) for each in field]
    for each, answer in zip(field, answers, strict=True):
        if answer != answers[0]:
            sys.exit(f"error: {each.name} gives another answer")
    ours, *theirs = best_times([partial(seconds, each.call) for each in field])
    cells = (
        f"{each.name} {shown(took)} ({float(f'{took / ours:.3g}'):g}×)"
        for each, took in zip(field[1:], theirs, strict=True)
    )
    return f"{shown(ours)} | {', '.join(cells)}"


def integers(values: Any) -> list[int]:
    return [int(value) for value in values]


def recurrent(order: int, length: int) -> Any:
    """Terms whose minimal polynomial is unique, so that every library must find the same."""
    start = bezout.plcp(length, over=order, seed=1)
    with warnings.catch_warnings():
        # No term is left to confirm the rule, and none is meant to be.
        warnings.simplefilter("ignore", bezout.BezoutWarning)
        return np.array([*start, *bezout.predict(start, order, next=10)])


def minimal_polynomials(order: int, length: int) -> Iterator[Contender]:
    terms = recurrent(order, length)
    call = partial(bezout.minimal_polynomial, terms, over=order)
    yield Contender("bezout", call, lambda found: found.coefficients)
    # Its polynomial is a factor short if x divides ours.
    call = partial(galois.berlekamp_massey, galois.GF(order)(terms))
    yield Contender("galois", call, lambda found: padded(found.coeffs[::-1], length // 2 + 1))
    call = partial(flint.fmpz_mod_poly_ctx(order).minpoly, terms.tolist())
    yield Contender("python-flint", call, lambda found: integers(found.coeffs()))


def padded(coefficients: Any, length: int) -> list[int]:
    return [0] * (length - len(coefficients)) + integers(coefficients)


def integer_recurrences(order: int) -> Iterator[Contender]:
    rule, terms = noise(9, order).tolist(), noise(9, order + 1).tolist()[1:]
    while len(terms) < 2 * order + 2:
        terms.append(sum((c + 1) * s for c, s in zip(rule, terms[-order:], strict=True)))
    call = partial(bezout.minimal_polynomial, terms)
    yield Contender("bezout", call, lambda found: [-c for c in found.coefficients[-2::-1]])
    call = partial(sympy.SeqPer(tuple(terms)).find_linear_recurrence, len(terms))
    yield Contender("sympy", call, integers)


def extended_gcds(degree: int) -> Iterator[Contender]:
    a, b = noise(P, degree + 1), noise(P, degree)
    yield Contender(
        "bezout", partial(bezout.xgcd, a, b, over=P), lambda found: found.s.coefficients
    )
    pair = [galois.Poly(each, field=galois.GF(P), order="asc") for each in (a, b)]
    call = partial(galois.egcd, *pair)
    yield Contender("galois", call, lambda found: integers(found[1].coeffs[::-1]))
    call = partial(
        gf_gcdex, a.tolist()[::-1], b.tolist()[::-1], P, sympy.polys.domains.PythonIntegerRing()
    )
    yield Contender("sympy", call, lambda found: integers(found[0][::-1]))
    call = partial(flint.nmod_poly(a.tolist(), P).xgcd, flint.nmod_poly(b.tolist(), P))
    yield Contender("python-flint", call, lambda found: integers(found[1].coeffs()))


def decoders() -> Iterator[Contender]:
    code = bezout.ReedSolomon(255, 223)
    word = bytearray(code.encode(noise(256, 223, "uint8")))
    for place in range(0, 255, 16):
        word[place] ^= place + 1
    yield Contender("bezout", partial(code.decode, word), lambda found: found.message)
    peer = galois.ReedSolomon(255, 223, c=0)
    call = partial(peer.decode, peer.field(list(word)))
    yield Contender("galois", call, lambda found: bytes(integers(found)))
    yield Contender("reedsolo", partial(reedsolo.RSCodec(32).decode, word), lambda found: found[0])


def table(columns: list[str], rows: dict[str, Callable[[], str]]) -> None:
    print(f"\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}")
    for name, measure in rows.items():
        if all(part in name for part in sys.argv[1:]):
            print(f"| {name} | {measure()} |", flush=True)


def main() -> None:
    table(
        ["`minimal_polynomial` of", "Python", "Rust", "cost", "target"],
        {
            "10⁵ bits, a uint8 array": lambda: against_rust(2, noise(2, 10**5, "uint8")),
            "10⁵ bits, an int64 array": lambda: against_rust(2, noise(2, 10**5)),
            "10⁵ terms mod p, an int64 array": lambda: against_rust(P, noise(P, 10**5)),
            "8 terms mod p, an int64 array": lambda: against_rust(P, noise(P, 8)),
            "8 terms mod p, a list": lambda: against_rust(P, noise(P, 8).tolist()),
        },
    )
    jobs: dict[str, Callable[[], Iterator[Contender]]] = {
        "recurrence of 10⁴ bits": partial(minimal_polynomials, 2, 10**4),
        "recurrence of 4,000 terms mod p": partial(minimal_polynomials, P, 4000),
        "recurrence of order 20 over ℤ": partial(integer_recurrences, 20),
        "xgcd of degree 1,000 mod p": partial(extended_gcds, 1000),
        "decoding RS(255, 223) with 16 errors": decoders,
    }
    rows: dict[str, Callable[[], str]] = {
        name: partial(against_peers, job) for name, job in jobs.items()
    }
    table(["job", "Bezout", "peers"], rows)


if __name__ == "__main__":
    main()
