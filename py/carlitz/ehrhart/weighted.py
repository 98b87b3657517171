"""A polynomial summed over the dilates of a bounded region."""

from fractions import Fraction
from functools import cache, cached_property, lru_cache
from itertools import chain, count

from carlitz.ehrhart import period
from carlitz.ehrhart.dilates import Constituent, DilateSum, Rational
from carlitz.geometry.region import Region
from carlitz.geometry.weighted import Weight, integral, weighted_sum

_PERIOD_EFFORT = 3
"""The search for the least period gives up at about this many seconds, by estimate."""


class WeightedFunction(DilateSum):
    """t ↦ Σ weight(x, y) over the lattice points of t times the region."""

    most_values = 50_000

    def __init__(self, region: Region, weight: Weight) -> None:
        super().__init__(region, max(map(sum, weight), default=0))
        self.weight = weight
        self._remembered = lru_cache(64)(self._interpolated)

    def total(self, region: Region, sign: int = 1) -> Fraction:
        signed = {power: c * sign ** sum(power) for power, c in self.weight.items()}
        return weighted_sum(region, signed)

    def __call__(self, t: Rational) -> Fraction:
        return Fraction(self.direct(t))

    @cached_property
    def leading(self) -> Fraction:
        top = {power: c for power, c in self.weight.items() if sum(power) == self.degree}
        return integral(self.region, top)

    def coefficient(self, degree: int, t: Rational) -> Fraction:
        return self.constituent(t)[degree]

    def constituent_effort(self) -> float:
        return len(self.degrees) * self.effort(len(self.degrees) * self.denominator)

    def constituent(self, t: Rational) -> Constituent:
        return self._remembered(t % self.denominator)

    def _interpolated(self, t: Rational) -> Constituent:
        """For t ≥ 0, by Newton's formula on dilates whose factors differ by the denominator."""
        step = self.denominator
        first = Fraction(t or step)
        nodes = [first + step * k for k in self.degrees]
        differences = list(map(self, nodes))
        for k in self.degrees[1:]:
            later = zip(differences[k:], differences[k - 1 :], strict=False)
            differences[k:] = [(y - x) / (k * step) for y, x in later]
        result: list[Fraction] = []
        for node, difference in zip(nodes[::-1], differences[::-1], strict=True):
            pairs = zip([difference, *result], [*result, Fraction(0)], strict=True)
            result = [low - node * high for low, high in pairs]
        return tuple(result)

    @cached_property
    def period(self) -> int:
        cycle, effort, worked_out = self.denominator, self.constituent_effort(), count(2)

        @cache
        def serving(residue: int) -> Constituent:
            if next(worked_out) * effort > _PERIOD_EFFORT:
                raise period.OutOfReachError
            return self.constituent(residue)

        def is_period(shift: int) -> bool:
            residues = chain(period.witnesses(cycle), range(cycle))
            return all(serving(r) == serving((r + shift) % cycle) for r in residues)

        parts = sorted({z.denominator for vertex in self.region.vertices for z in vertex})
        return period.least_period(cycle, 1, is_period, parts)
