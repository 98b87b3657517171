"""Everything that can be taken away from a view, by file name, in full."""

from collections.abc import Iterable, Iterator, Mapping
from math import inf

from carlitz.arithmetic.digits import brief
from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.figures import svg, tikz
from carlitz.printing.notation import grouped
from carlitz.views.framework.content import Answer, Formula
from carlitz.views.framework.copy_as_python import program
from carlitz.views.framework.declaration import View
from carlitz.views.framework.document import latex_pieces

_LINE = 80


def export(view: View, given: Mapping[str, str], file: str) -> tuple[Iterator[str], int | None]:
    """The pieces of a file, and how many rows they will be, if that is known.

    ``file`` is ``figure.svg``, ``figure.tex``, ``python.py``, one of the view's downloads, or the
    name of a formula with ``.tex`` or ``.txt``.
    """
    values = view.complete(given)
    answer = view.answer(values)
    if file == "python.py":
        return program(view, values, answer), None
    if file == "figure.svg":
        return iter([svg.standalone([*answer.scenes()])]), None
    if file == "figure.tex":
        return iter([tikz.document([*answer.scenes()])]), None
    if download := answer.files().get(file):
        size = _within_limit(download.size)
        return _bounded(download.lines()), size

    files = ["figure.svg", "figure.tex", "python.py", *answer.files()]
    for formula in _formulas(answer):
        for suffix in ("tex", "txt") if formula.text else ("tex",):
            files.append(f"{formula.name}.{suffix}")
            if file == files[-1]:
                size = _within_limit(formula.length)
                return _bounded(_latex(formula) if suffix == "tex" else _text(formula)), size
    raise InputError(f"there is no {quote(file)} here; there are {', '.join(dict.fromkeys(files))}")


def _latex(formula: Formula) -> Iterator[str]:
    """Broken into lines between its terms, as TeX cannot read a very long line."""
    column = 0
    for piece in latex_pieces(formula.head, (chunk.math.latex for chunk in formula.chunks())):
        if column > _LINE:
            piece, column = "\n" + piece.lstrip(), 0
        column += len(piece)
        yield piece


def _text(formula: Formula) -> Iterable[str]:
    """On one line, which is how PARI/GP and Python end an expression."""
    if callable(formula.text):
        return grouped(formula.text())
    return grouped(chunk.math.text for chunk in formula.chunks())


def _formulas(answer: Answer) -> Iterator[Formula]:
    if answer.headline:
        yield from answer.headline().formulas
    for section in answer.sections:
        yield from (block for block in section.blocks() if isinstance(block, Formula))


def _within_limit(size: int | float | None) -> int | None:
    if size is not None and size > limits.LISTED:
        many = "infinitely many" if size == inf else brief(int(size))
        raise InputError(
            f"there are {many} entries, and an export holds up to {limits.LISTED:,}; "
            "use the short or the closed form"
        )
    return None if size is None else int(size)


def _bounded(pieces: Iterable[str]) -> Iterator[str]:
    written = 0
    for piece in pieces:
        written += len(piece)
        if written > limits.LISTED_CHARACTERS:
            raise InputError(f"an export holds up to {limits.LISTED_CHARACTERS:,} characters")
        yield piece
