"""Integers to and from decimal text, whatever limit the interpreter puts on that."""

from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from fractions import Fraction
from functools import cache

# Python lets a program lower its limit to 640 digits, and no further.
_SAFE_DIGITS = 600
_SAFE = 10**_SAFE_DIGITS
_DIRECT_BITS = 4096

EXACT = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)
"""Decimal arithmetic on numbers of any length."""


def integer_text(n: int) -> str:
    """The decimal digits of n.

    >>> len(integer_text(10**5000))
    5001
    """
    return str(n) if -_SAFE < n < _SAFE else str(as_decimal(n))


def as_decimal(n: int) -> Decimal:
    """``Decimal(n)``, in nearly linear time."""
    if n.bit_length() <= _DIRECT_BITS:
        return Decimal(n)
    half = 1 << (n.bit_length() - 1).bit_length() - 1
    high, low = as_decimal(n >> half), as_decimal(n & (1 << half) - 1)
    return EXACT.add(EXACT.multiply(high, _two_to_the(half)), low)


@cache
def _two_to_the(bits: int) -> Decimal:
    return EXACT.power(2, bits)


def rational_text(x: Fraction | int) -> str:
    """``-1/14`` or ``13``."""
    top, bottom = x.as_integer_ratio()
    return integer_text(top) if bottom == 1 else f"{integer_text(top)}/{integer_text(bottom)}"


def read_digits(digits: str) -> int:
    """The integer that a string of ASCII digits spells."""
    if len(digits) <= _SAFE_DIGITS:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return read_digits(digits[:-half]) * scale + read_digits(digits[-half:])


def longer_than(x: Fraction | int, digits: int) -> bool:
    """Whether the numerator or the denominator has more than this many digits."""
    top, bottom = x.as_integer_ratio()
    bits = (abs(top) | bottom).bit_length()
    # 3.32 < log2(10) < 3.33, so the power is needed only near the limit.
    if bits * 100 <= digits * 332:
        return False
    return bits * 100 > digits * 333 + 100 or max(abs(top), bottom) >= 10**digits


def brief(x: Fraction | int) -> str:
    """A number for a sentence or a label, with the middle of a long one left out.

    >>> brief(Fraction(10**30 + 7, 3))
    '100000…000007/3'
    """
    if len(text := rational_text(x)) <= 18:
        return text
    return "/".join(p if len(p) <= 18 else f"{p[:6]}…{p[-6:]}" for p in text.split("/"))


def literal(x: Fraction | int) -> str:
    """Python source that Carlitz reads back as x."""
    text = rational_text(x)
    return text if x.denominator == 1 and len(text) <= _SAFE_DIGITS else f"'{text}'"
