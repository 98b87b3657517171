"""The paper's proof of Theorem 4, line by line, with the reader's own numbers."""

from collections.abc import Iterator
from typing import NamedTuple

from carlitz.arithmetic.reals import Real, sign
from carlitz.documents import parts
from carlitz.documents.content import Block, Formula, Verdict
from carlitz.formulas.notation import UV
from carlitz.laws import derivation, numerical, polynomial

# Theorem 1's terms, in the colours of their parts of the figure.
_ABOVE, _BELOW, _QUADRANT, _RAY = _TERMS = "orange", "blue", "purple", "green"


def theorem_1_statement(name: str) -> Formula:
    return parts.statement(
        name,
        r"v(1-u)\,\mathrm{R}(v,u,p,t,a,b)",
        r"+ u(1-v)\,\mathrm{R}(u,v,q,-t,b,a)",
        r"= u^{\lceil p\rceil}v^{\lceil q\rceil}(1-u^bv^a)",
        "- u^cv^d(1-u)(1-v)",
        colours=_TERMS,
    )


def theorem_1_sides(prefix: str, identity: polynomial.Reciprocity) -> Iterator[Formula]:
    yield parts.carlitz_formula(f"{prefix}left", "", identity.left, UV, _ABOVE, _BELOW)
    yield parts.carlitz_formula(f"{prefix}right", "=", identity.right, UV, _QUADRANT, _RAY)


class Proof(NamedTuple):
    """Without ``cones`` in a figure to match, nothing is coloured."""

    a: int
    b: int
    p: Real
    q: Real
    cones: bool = True

    def blocks(self, identity: polynomial.Reciprocity, verdict: Verdict) -> Iterator[Block]:
        a, b, p, q, _ = self
        t = b * q - a * p
        yield (
            rf"Step 1. Start from Theorem 1, with $t = bq - ap$ = {parts.cell(t)}. The ray "
            + (
                rf"meets the lattice, so $\chi = 1$, and $c$ = {parts.cell(identity.on_ray[0])}."
                if identity.on_ray
                else r"misses the lattice, so $\chi = 0$, and the last term is left out."
            )
        )
        yield theorem_1_statement("proof-theorem-1")
        yield from theorem_1_sides("proof-theorem-1-", identity)
        yield verdict
        yield from self._operators()
        yield "Step 3. Change the signs and multiply out. Four of these sums have a floor in them."
        colours = [_ABOVE] * 4 + [_BELOW] * 3 + [_QUADRANT] * 3 + [_RAY]
        yield from parts.law_blocks("proof-four-sums", derivation.four_sums(a, b, p, q), colours)
        yield from self.closed_forms("Step 4. ")
        yield from self.pairs("Step 5. ")
        yield from self._theorem_4()

    def _operators(self) -> Iterator[Block]:
        sentences = {
            (1, 0): (
                r"Step 2. Apply $u\,\partial_u$, which multiplies each monomial by its exponent of "
                "$u$, and look at $u = v = 1$. Only the columns of the upper cone are counted."
            ),
            (2, 0): r"Apply $u\,\partial_u$ again. The factor $1 - v$ still hides the lower cone.",
            (2, 1): r"Apply $v\,\partial_v$. Now both cones show, and with them the floors.",
        }
        for i, (orders, sentence) in enumerate(sentences.items(), start=1):
            yield sentence
            law = derivation.differentiated(*self[:4], orders)
            yield from parts.law_blocks(f"operator-{i}", law, _TERMS)

    def closed_forms(self, lead: str = "") -> Iterator[Block]:
        yield (
            f"{lead}Lemma 5 gives each of the four floor sums a closed form. Two of them leave a "
            r"Dedekind–Rademacher sum. $[x]_m$ is the remainder of $x$ modulo $m$, and the "
            "inverses of $a$ and $b$ are taken modulo each other. Two slips of the paper are "
            "corrected."
        )
        lines = [
            (derivation.weighted_columns, [_ABOVE, *[""] * 5, _ABOVE]),
            (derivation.columns, [_ABOVE]),
            (derivation.rows, [_BELOW]),
            (derivation.squared_rows, [_BELOW, *[""] * 4, _BELOW]),
        ]
        for i, (line, colours) in enumerate(lines, start=1):
            law = line(*self[:4])
            yield from parts.law_blocks(f"closed-form-{i}", law, colours if self.cones else ())

    def pairs(self, lead: str = "") -> Iterator[Block]:
        p, q = derivation.near_corner(self.p, self.q)
        sentences = {
            derivation.first_pair: (
                f"{lead}Put the closed forms into the four-sum identity, and solve for the two "
                "Dedekind–Rademacher sums. This holds at any $(p,q)$, with $t = bq - ap$."
            ),
            derivation.second_pair: (
                "Moving the corner by a lattice vector changes neither sum. So take "
                rf"$-1 < p, q \le 0$: here $p$ = {parts.cell(p)}, $q$ = {parts.cell(q)} and "
                f"$t$ = {parts.cell(self.b * q - self.a * p)}."
            ),
            derivation.third_pair: (
                r"Write $c$ as a sawtooth. Here $\mu$ is 1 if $b$ divides $t$, and else 0."
            ),
        }
        for i, (line, sentence) in enumerate(sentences.items(), start=1):
            yield sentence
            colours = (_ABOVE, _BELOW) if self.cones else ()
            yield from parts.law_blocks(f"pair-{i}", line(*self[:4]), colours)

    def _theorem_4(self) -> Iterator[Block]:
        a, b = self.a, self.b
        p, q = derivation.near_corner(self.p, self.q)
        t = a * p - b * q
        sentence = f"Step 6. Write $-t$ for $t$, so that now $t$ = {parts.cell(t)}. "
        if a < b and sign(t) >= 0:
            law = numerical.theorem_4(a, b, t)
            yield sentence + r"As $a < b$ and $0 \le t < b$, two terms simplify. This is Theorem 4."
        else:
            law = numerical.wider_theorem_4(a, b, t)
            yield sentence + (
                r"Theorem 4 is the case $a < b$ and $0 \le t < b$, where two terms simplify. These "
                "numbers lie outside it, and give its wider form."
            )
        yield from parts.law_blocks("proof-theorem-4", law, (_ABOVE, _BELOW))
