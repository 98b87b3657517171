"""The formulas of the view, and its tables."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial

from carlitz.arithmetic.digits import brief, longer_than
from carlitz.ehrhart.closed_form import collecting
from carlitz.ehrhart.dilates import FORMULA_EFFORT, Rational
from carlitz.ehrhart.function import EhrhartFunction
from carlitz.ehrhart.lowest_terms import lowest_terms
from carlitz.laws.lattice_points import ehrhart_macdonald
from carlitz.printing import expressions, named_sums, notation, series
from carlitz.printing.notation import Math, Summand
from carlitz.printing.piecewise import Piecewise
from carlitz.views.ehrhart.dilation import EFFORT, SLIDER_END, Dilation
from carlitz.views.ehrhart.drawing import COLOURS
from carlitz.views.framework.content import Block, Chunk, Formula, Table
from carlitz.views.framework.formulas import cell, sum_chunks, sum_formula
from carlitz.views.shared.inline_numbers import inline
from carlitz.views.shared.law_panels import law_blocks
from carlitz.views.shared.quasipolynomials import SHOWN_CHUNKS, line_formula, sawtooth_key

_CONSTITUENTS = 12
_SERIES_PERIOD = 2_000
_IN_FLOORS_EFFORT = 0.02
"""A count whose formula takes longer is shown in Dedekind–Rademacher sums at once."""

_HEAD = r"\mathrm{ehr}(t) ="
_SERIES_HEAD = r"\sum_{t \ge 0} \mathrm{ehr}(t)\,z^t ="


@lru_cache(maxsize=32)  # a slider comes back to the same t
def short_formula(d: Dilation, t: Rational) -> tuple[Formula, ...]:
    """The formula for every integer t, or else the constituent for this t, if either is short."""
    if d.short:
        return (_for_integers(d.short),)
    if d.is_quick and d.e.degree < 3 and not longer_than(d.e.denominator * t.denominator, 4):
        serving = _constituent(d, "serving", _HEAD, t)
        condition = Chunk(Math(rf"\quad \text{{for }} {_residue(d, t)}", ""))
        return (serving._replace(chunks=[*serving.chunks(), condition].copy),)
    return ()


@lru_cache(maxsize=1)
def _for_integers(written: Piecewise) -> Formula:
    """It stays between whole numbers, or it would flicker under the slider."""
    formula = line_formula(written, written.only_line(), "formula", _HEAD)
    condition = Chunk(Math(r"\quad \text{for whole } t", ""))
    return formula._replace(chunks=cache(lambda: [*formula.chunks(), condition]))


def _residue(d: Dilation, t: Rational) -> str:
    modulus = d.period if d.period and t.denominator == 1 else d.e.denominator
    return rf"t \equiv {inline(t % modulus)} \ (\mathrm{{mod}}\ {inline(modulus)})"


def _constituent(d: Dilation, name: str, head: str, t: Rational, colour: str = "") -> Formula:
    def terms() -> Iterator[Summand]:  # lazily, as the first may be too long to go on
        known = d.constituent(t) if d.is_quick else ()
        for n in reversed(d.e.degrees):
            if c := known[n] if known else d.e.coefficient(n, t):
                yield notation.scaled(c, notation.power("t", n))

    return sum_formula(name, head, terms, colour)


def constituents(d: Dilation, t: Rational) -> Iterator[Block]:
    period = d.period
    if period and period <= _CONSTITUENTS and d.is_quick:
        if period > 1:
            yield f"One polynomial for each residue of an integer $t$ modulo {period}."
        for r in range(period):
            head = rf"{_residue(d, r)}\colon" if period > 1 else _HEAD
            colour = COLOURS[r] if period <= len(COLOURS) else ""
            yield _constituent(d, f"constituent-{r}", head, r, colour)
        if t.denominator == 1:
            return
    elif period and period > 1:
        yield f"There is one polynomial for each of the {brief(period)} residues of an integer $t$."
    if d.is_quick or not d.weighted:
        again = "" if t.denominator == 1 else f", and again at steps of {brief(d.e.denominator)}"
        yield f"This one serves $t$ = {brief(t)}{again}:"
        coloured = period and period <= len(COLOURS)
        head = (
            _HEAD if longer_than(d.e.denominator * t.denominator, 6) else rf"{_residue(d, t)}\colon"
        )
        yield _constituent(d, "constituent", head, t, "" if coloured else COLOURS[0])
    else:
        yield "A constituent is too long to work out here. Python's constituent(t) gives it."


def closed_form(d: Dilation, t: Rational) -> Iterator[Block]:
    def text() -> Iterator[str]:
        return expressions.text_pieces(d.written.only_line().formula, "t")

    if isinstance(e := d.e, EhrhartFunction) and e.formula_effort > _IN_FLOORS_EFFORT:
        summands = partial(_named, e)
        formula = sum_formula("closed", _HEAD, summands)._replace(shown=SHOWN_CHUNKS)
        yield formula._replace(text=text if e.formula_effort <= FORMULA_EFFORT else None)
        yield from sawtooth_key(e.local_terms)
    elif e.formula_effort > EFFORT:
        yield "Its formula in floors is too long to work out here."
        return
    else:
        yield line_formula(d.written, line := d.written.only_line(), "closed", _HEAD)
        yield from sawtooth_key(d.written.named(line))
    if t.denominator > 1:
        yield "This form holds for integers $t$."


def _named(e: EhrhartFunction) -> Iterator[Summand]:
    return named_sums.summands(collecting(e.local_terms), Math("t", "t"))


def table(d: Dilation, rows: range) -> Iterator[Block]:
    shown = rows[: d.affordable(SLIDER_END, SLIDER_END + 1)]
    cells = [[cell(t), cell(d.value(t))] for t in shown]
    yield Table("The first values", ["$t$", r"$\mathrm{ehr}(t)$"], cells)


def ehrhart_series(d: Dilation) -> Iterator[Block]:
    if (period := d.period) is None:
        yield "The series is written over the least period, which is out of reach."
        return
    order = len(d.e.degrees)
    if period > _SERIES_PERIOD or order * period * d.e.effort(period) > 2 * EFFORT:
        yield (
            f"The series is $h(z)/(1 - z^p)^{{{order}}}$, where $p$ is the period and $h$ has up "
            f"to {brief(order * period)} terms: too many to work out here. It begins with the "
            "values themselves."
        )
        start = notation.polynomial([d.value(t) for t in range(d.affordable(8, 8))], "z")
        chunks = [*sum_chunks(start), Chunk(Math(r" + \cdots", ""))]
        yield Formula("series", _SERIES_HEAD, chunks.copy, text=None)
        return
    numerator, bottom = d.e.series_numerator(), series.denominator((period,) * order)
    top, binomials, others = lowest_terms(numerator, (period,) * order)
    if binomials == (period,) * order:
        yield _quotient("series", numerator, bottom)
        yield "This is in lowest terms."
        return
    yield "In lowest terms:"
    yield _quotient("reduced", top, series.denominator(binomials, others))
    yield "Over the least period:"
    yield _quotient("series", numerator, bottom)


def _quotient(name: str, numerator: Iterable[Rational], bottom: Math) -> Formula:
    return Formula(name, _SERIES_HEAD, lambda: map(Chunk, series.chunks(numerator, bottom)))


def reciprocity(d: Dilation, t: Rational) -> Iterator[Block]:
    if d.weighted and not d.is_quick:
        yield "It is checked with a constituent, which is too long to work out here."
    else:
        yield from law_blocks("reciprocity", ehrhart_macdonald(d.e, max(t, -t)))
