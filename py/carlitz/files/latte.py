"""LattE's files: a matrix of inequalities, or of vertices, under its size."""

from math import lcm

from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files import contents
from carlitz.files.contents import Contents, FileRow, in_dimension
from carlitz.files.decoding import FileLine
from carlitz.files.words import (
    NUMBER,
    Words,
    constant_last,
    linearity_lines,
    matrix_body,
    matrix_lines,
)
from carlitz.geometry.inequality import Condition
from carlitz.geometry.region import Region


def read_inequalities(text: str) -> Contents:
    words, size, dimension, rows = _matrix(text)
    constraints = [Condition(row) for row, _ in rows]
    while words.peek():
        if words.skip("linearity"):
            for i in words.indices(len(rows), "row"):
                constraints[i] = Condition(constraints[i].row, "=")
        elif words.skip("nonnegative"):
            variables = sorted(words.indices(dimension, "variable"))
            constraints += [Condition(contents.unit(i, dimension)) for i in variables]
        else:
            raise _leftover(words, len(rows))
    flagged = dimension == 3 and all(row[-1] in (0, 1) for row, _ in rows)
    hint = "if it is PolyLib’s matrix, choose the format polylib" * flagged
    return in_dimension(dimension, size, Contents("LattE H-representation", constraints), hint)


def read_vertices(text: str) -> Contents:
    words, size, dimension, rows = _matrix(text)
    for row, line in rows:
        if row[-1] <= 0:
            raise line.error(
                "a row of a V-representation starts with a positive denominator; "
                "if the rows are inequalities, choose the format latte"
            )
    if words.peek():
        raise _leftover(words, len(rows))
    found = Contents("LattE V-representation", generators=[row for row, _ in rows])
    return in_dimension(dimension, size, found)


def _matrix(text: str) -> tuple[Words, FileLine, int, list[tuple[FileRow, FileLine]]]:
    """What follows the matrix, the line of its size, the dimension, and each row with its line."""
    words = Words(matrix_body(text))
    count, dimension, size = words.row_count(), words.dimension(1), words.last
    rows = [(constant_last(words.row(dimension + 1, i, count)), words.last) for i in range(count)]
    return words, size, dimension, rows


def _leftover(words: Words, count: int) -> InputError:
    word = words.take()
    if NUMBER.fullmatch(word):
        return words.error(f"{quote(word)} is left over after the {count} rows of the header")
    return words.error(f"the keyword {quote(word)} is not read in this representation")


def inequalities_text(region: Region) -> str:
    equations, inequalities = contents.equations_and_inequalities(region)
    rows = [(c, a, b) for a, b, c, _ in equations + inequalities]
    return "\n".join([f"{len(rows)} 3", *matrix_lines(rows), *linearity_lines(len(equations)), ""])


def vertices_text(region: Region) -> str:
    scales = [(lcm(x.denominator, y.denominator), x, y) for x, y in region.vertices]
    return "\n".join(
        [f"{len(scales)} 3", *matrix_lines((q, q * x, q * y) for q, x, y in scales), ""]
    )
