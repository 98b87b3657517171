"""The view of the coin problem."""

from collections.abc import Iterator
from functools import lru_cache, partial
from math import gcd

from carlitz.arithmetic.digits import brief, integer_text
from carlitz.checks import limits
from carlitz.dedekind.coins import Coins
from carlitz.dedekind.frobenius import Unpayable, unpayable
from carlitz.errors import InputError
from carlitz.figures.scene import Scene
from carlitz.parsing.coins import as_coins
from carlitz.parsing.numbers import as_integer
from carlitz.views.coins import panels
from carlitz.views.coins.amounts import amounts_strip, residue_chart
from carlitz.views.coins.bars import LONGEST_BAR, coin_bars, payment_bars
from carlitz.views.coins.drawing import SLIDER_END, payment_points, ways_plot
from carlitz.views.coins.formula import short_formula
from carlitz.views.coins.ways import is_quick, ways_to_pay
from carlitz.views.framework.content import Answer, Headline, Mistake, Result, Slider
from carlitz.views.framework.declaration import Example, Listing, Parameter, Sweep, Values, View
from carlitz.views.framework.results import result
from carlitz.views.shared.inline_numbers import equation, inline

_PAYMENT = "A payment says how many of each coin to use, which may be none. Order does not matter."
_LARGEST = "Largest unpayable (Frobenius number)"
_FROBENIUS = "The Frobenius number is the largest amount that cannot be paid."
_ALL_PAYABLE = "With a coin of 1 every amount from 0 can be paid, so the Frobenius number is -1."


def _read(values: Values) -> tuple[Coins, int]:
    digits = limits.GEOMETRY_DIGITS
    return as_coins(values["coins"], digits, limits.COINS), as_integer(values["n"], "n", digits)


def answer(values: Values) -> Answer:
    coins, n = _read(values)
    (ways, no_ways), (gaps, on_gaps) = _ways(coins, n), _gaps(coins)
    if ways is None and gaps is None:
        raise InputError(no_ways, "coins")

    def scenes() -> Iterator[Scene]:
        if ways is not None and len(coins) <= 3:
            yield payment_points(coins, n, ways)
        elif ways is not None and n <= LONGEST_BAR:
            yield payment_bars(coins, n, ways)
        yield ways_plot(coins, n)
        yield amounts_strip(coins, n, gaps.largest if gaps else None)

    def mistakes() -> Iterator[Mistake]:
        if is_quick(coins, n):
            each = ways_to_pay(coins, n - sum(coins))
            yield Mistake("ways", each, "A payment need not use every kind of coin.")
        if gaps:
            yield Mistake("frobenius", gaps.largest + 1, "That can be paid, like all above it.")
            yield Mistake("unpayable", gaps.largest, "That is the largest of them.")

    def headline() -> Headline:
        if ways is None:
            assert gaps
            formula = equation("answer", r"\text{Frobenius number}", gaps.largest)
            return Headline(_FROBENIUS, [formula], states=["frobenius"])
        named = _named(coins) if len(_named(coins)) < 36 else "these coins"
        return Headline(
            f"The number $p(n)$ of ways to pay $n$ with {named}.",
            [*short_formula(coins, n), equation("answer", f"p({inline(n)})", ways)],
            states=["ways"],
        )

    return Answer(
        list(_results(coins, n, ways, gaps)),
        scenes,
        list(panels.sections(coins, n, gaps)),
        notes=[
            note for note in (no_ways and f"The ways are not counted: {no_ways}.", on_gaps) if note
        ],
        slider=(lambda: Slider("n", "Pay $n$", 0, SLIDER_END, "")) if n <= SLIDER_END else None,
        mistakes=mistakes,
        headline=headline,
    )


@lru_cache(maxsize=1)  # a refusal takes long to reach
def _ways(coins: Coins, n: int) -> tuple[int | None, str]:
    """Their number, or the reason why it is out of reach."""
    try:
        return ways_to_pay(coins, n), ""
    except InputError as error:
        return None, error.reason


@lru_cache(maxsize=1)  # they stay the same while the slider moves
def _gaps(coins: Coins) -> tuple[Unpayable | None, str]:
    """The amounts that cannot be paid, if they are given, and any note on them."""
    if (common := gcd(*coins)) > 1:
        return None, (
            f"The coins have the common factor {brief(common)}, so infinitely many amounts "
            "cannot be paid, and there is no Frobenius number."
        )
    try:
        return unpayable(coins), _ALL_PAYABLE if 1 in coins else ""
    except InputError as error:
        return None, f"The Frobenius number is left out: {error.reason}."


def _named(coins: Coins) -> str:
    *most, last = map(brief, coins)
    return f"coins of {', '.join(most)} and {last}"


def _results(coins: Coins, n: int, ways: int | None, gaps: Unpayable | None) -> Iterator[Result]:
    def given() -> str:
        *most, last = (f"${inline(coin)}$" for coin in coins)
        return f"coins of {', '.join(most)} and {last}"

    if ways is not None:
        yield result("ways", "Ways to pay $n$", ways)._replace(
            question=lambda: f"In how many ways can ${inline(n)}$ be paid with {given()}?",
            definition=_PAYMENT,
            hint=lambda: (
                f"Choose first how many coins of {brief(max(coins))} to use: from 0 to "
                f"{brief(max(n, 0) // max(coins))}. For each, count the ways to pay the rest."
            ),
            working="by-hand" if panels.is_for_hand(coins, n) else "formula",
            figure=lambda: (
                payment_points(coins, n, ways) if len(coins) <= 3 else coin_bars(coins, n)
            ),
        )
    if gaps is None:
        return
    for name, label, value, question in (
        ("frobenius", _LARGEST, gaps.largest, "What is the largest amount that"),
        ("unpayable", "Unpayable amounts", gaps.size, "How many positive amounts"),
    ):
        yield result(name, label, value)._replace(
            asked=name == "frobenius",  # stored exercises ask for the same as ever
            question=partial(lambda lead: f"{lead} cannot be paid with {given()}?", question),
            definition=_PAYMENT,
            hint=lambda: (
                f"If an amount can be paid, so can {brief(min(coins))} more. For each remainder "
                f"modulo {brief(min(coins))}, find the first amount that can."
            ),
            working="unpayable",
            figure=lambda: residue_chart(coins, gaps.largest),
        )


def _count_source(values: Values) -> str:
    coins, n = _read(values)
    names = "xyz"[: len(coins)] if len(coins) <= 3 else [f"x{i + 1}" for i in range(len(coins))]
    worth = " + ".join(f"{integer_text(c)}*{name}" for c, name in zip(coins, names, strict=True))
    return f'cz.count("{", ".join(names)} >= 0, {worth} = {integer_text(n)}")'


VIEW = View(
    "coins",
    "Paying with coins",
    "With two or three coins, the ways to pay $n$ are integer points on a line or in a triangle. "
    "With any coins, their number is a polynomial in $n$ plus terms that repeat.",
    (
        Parameter("coins", "Coins", "6, 9, 20", "from two to eight positive integers", "range"),
        Parameter(
            "n",
            "Amount $n$",
            "100",
            "an integer: the amount to pay",
            shaping=False,
            sweep=Sweep(0, SLIDER_END),
        ),
    ),
    (
        Example("Three coins", {"coins": "7, 9, 11", "n": "90"}),
        Example("Two coins", {"coins": "5, 8", "n": "93"}),
        Example("Boxes of 6, 9 and 20", {"coins": "6, 9, 20", "n": "100"}),
        Example("Change for a dollar", {"coins": "1, 5, 10, 25, 50", "n": "100"}),
        Example("Five coins", {"coins": "10, 14, 15, 21, 35", "n": "100"}),
        Example("A large amount", {"coins": "47, 57, 61", "n": "4000"}),
        Example("100 digits", {"coins": "10^100 + 267, 3^210, 7^119", "n": "5*10^151"}),
    ),
    answer,
    python={"ways": _count_source, "frobenius": "cz.frobenius({coins})"},
    listing=Listing("Lattice points", 10, "In how many ways can an amount be paid?", 2),
)
