"""The outcome of checking an identity."""

from collections.abc import Sequence
from math import gcd
from typing import NamedTuple

from carlitz import limits
from carlitz.arithmetic.digits import brief, longer_than
from carlitz.arithmetic.reals import Real
from carlitz.dedekind.carlitz_terms import CarlitzTerm


class Side(NamedTuple):
    """One side of an identity: its terms, and their sum if that is a number."""

    terms: Sequence[Real | int | CarlitzTerm]
    value: Real | None = None


class Law(NamedTuple):
    """``holds`` is None if it was not checked. ``remark`` says why not, or else how it was.

    ``proved`` is False if it only passed a test modulo a prime.
    """

    statement: tuple[str, ...]
    holds: bool | None
    remark: str
    left: Side = Side(())
    right: Side = Side(())
    proved: bool = True


class HypothesisError(Exception):
    """A law does not apply, or cannot be checked. The message is a whole sentence."""


def require(condition: bool, hypothesis: str) -> None:
    if not condition:
        raise HypothesisError(f"It does not apply: it needs {hypothesis}.")


def require_coprime(a: int, b: int) -> None:
    require(a > 0, "$a > 0$")
    require(gcd(a, b) == 1, f"coprime $a$ and $b$, and their gcd is {brief(gcd(a, b))}")


def require_modest(*numbers: int) -> None:
    if any(longer_than(n, limits.LAW_DIGITS) for n in numbers):
        raise HypothesisError(f"It is not checked past {limits.LAW_DIGITS:,} digits.")
