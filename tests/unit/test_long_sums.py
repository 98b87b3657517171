from fractions import Fraction as F
from random import Random

import pytest

from carlitz.arithmetic import long_sums
from carlitz.arithmetic.digits import integer_text, rational_text, read_digits


@pytest.mark.parametrize("pool", [3, 40, 10**6])
def test_sums_are_in_lowest_terms_however_much_the_denominators_share(pool, monkeypatch):
    monkeypatch.setattr(long_sums, "_BLOCK_BITS", 100)
    monkeypatch.setattr(long_sums, "_LONG_BITS", 300)
    random = Random(pool)
    for _ in range(150):
        bottoms = [Random(random.randrange(pool)).getrandbits(70) + 1 for _ in range(50)]
        terms = [F(random.randint(-(10**25), 10**25), d) for d in bottoms[: random.randint(0, 50)]]
        terms += [-term for term in terms[: random.choice([0, 1, 50])]]
        total = long_sums.long_sum(terms)
        assert total.as_integer_ratio() == sum(terms).as_integer_ratio()
        assert long_sums.sum_text(terms) == rational_text(total)


@pytest.mark.parametrize("bits", [1990, 4096, 4097, 8192, 8193, 100_000])
def test_long_integers_are_written_in_full(bits):
    for n in (2**bits - 1, 2**bits, Random(bits).getrandbits(bits), 10 ** (bits // 3)):
        assert read_digits(integer_text(n)) == n
        assert integer_text(-n) == "-" + integer_text(n)
