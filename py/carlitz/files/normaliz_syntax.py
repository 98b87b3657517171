"""The matrices, vectors and constraints of a Normaliz file, before they are given a meaning."""

import re
from fractions import Fraction

from carlitz.checks import limits
from carlitz.checks.reporting import blame, quote
from carlitz.errors import InputError
from carlitz.files.contents import FileRow, entry
from carlitz.files.decoding import content_lines
from carlitz.files.words import Words
from carlitz.geometry.inequality import Condition, RelationKind, negated
from carlitz.parsing.grammar import expression
from carlitz.parsing.lists import too_many
from carlitz.parsing.operations import add, negate, polynomial
from carlitz.parsing.tokens import tokenise

_WORD = re.compile(r"[\[\],;]|[^\s\[\],;]+")
_COMMENT = re.compile(r"/\*.*?(\*/|\Z)", re.DOTALL)
_OCTAL = re.compile(r"0(?<![\w.]0)(?<![eE][-+]0)[0-9]++(?![.eE])")
_KINDS: dict[str, RelationKind] = {"<=": ">=", ">=": ">=", "<": ">", ">": ">", "=": "=", "~": "mod"}
_RELATION = re.compile(f"({'|'.join(_KINDS)})")
_INDEX = re.compile(r"x ?\[ ?([0-9]{1,9}) ?\]")


def words_of(text: str) -> Words:
    """The words of the file, less its comments."""
    if text.count("/*") > limits.FILE_LINES:
        raise InputError(f"the file has more than {limits.FILE_LINES:,} comments")

    def blank(comment: re.Match[str]) -> str:
        if not comment[1]:
            line = text.count("\n", 0, comment.start()) + 1
            raise InputError(f"line {line}: this comment is never closed")
        return " " + "\n" * comment[0].count("\n")

    # A semicolon alone on a line ends a constraint, so it must not pass for a blank row.
    text = _COMMENT.sub(blank, text).replace(";", "\0")
    lines = content_lines(text, ("#",))
    for line in lines:
        if octal := _OCTAL.search(line.text):
            raise line.error(f"Normaliz takes {quote(octal[0])} for octal; remove the leading 0")
    return Words((line._replace(text=line.text.replace("\0", ";")) for line in lines), _WORD)


def matrix(words: Words, width: int | None) -> list[list[Fraction]]:
    """A matrix in any of its spellings. ``width`` is None while ``amb_space auto`` is open."""
    transposed = words.skip("transpose")
    if words.skip("["):
        rows = []
        while not _closes(words):
            if (word := words.take("“]”")) != "[":
                raise words.error(f"expected “[” before a row, but found {quote(word)}")
            rows.append(_bracketed(words))
            if len(rows[-1]) != len(rows[0]):
                raise words.error("this row is not as long as the first")
    elif words.skip("unit_matrix"):
        size = known_width(words, width)
        rows = [[Fraction(i == j) for j in range(size)] for i in range(size)]
    else:
        shape = words.row_count(), known_width(words, width)
        count, size = shape[::-1] if transposed else shape
        sparse = words.skip("sparse")
        rows = [_sparse(words, size) if sparse else words.row(size, i, count) for i in range(count)]
    if transposed:
        rows = [list(column) for column in zip(*rows, strict=True)]
    if len(rows) > limits.VERTICES:
        raise too_many("rows")
    return [_of_width(words, row, width) for row in rows]


def vector(words: Words, width: int | None) -> list[Fraction]:
    if words.skip("["):
        return _of_width(words, _bracketed(words), width)
    size = known_width(words, width)
    if words.skip("unit_vector"):
        index = _coordinate(words, words.natural("the number of a coordinate"), size)
        return [Fraction(i == index) for i in range(size)]
    return _sparse(words, size) if words.skip("sparse") else words.row(size, 0, 1)


def constraints(words: Words, width: int | None) -> list[Condition[Fraction]]:
    count, size = words.row_count(), known_width(words, width)
    if words.skip("symbolic"):
        return [_symbolic(words, size) for _ in range(count)]
    found: list[Condition[Fraction]] = []
    for i in range(count):
        left, relation = words.row(size, i, count), words.take("a relation")
        if not _RELATION.fullmatch(relation):
            raise _no_relation(words, relation)
        right, written = words.number(), ""
        while relation == "~" and not written.endswith(")") and len(written.split()) < 3:
            written += " " + words.take("a modulus")
        found.append(_condition((*left, -right), relation, _modulus(words, relation, written)[1]))
        words.skip(";")
    return found


def statement(words: Words) -> str:
    """The text up to the next semicolon."""
    parts = []
    while (word := words.take("“;”")) != ";":
        parts.append(word)
    return " ".join(parts)


def _symbolic(words: Words, size: int) -> Condition[Fraction]:
    text = statement(words).replace("−", "-")
    parts = _RELATION.split(text, maxsplit=2)
    if len(parts) != 3:
        raise _no_relation(words, text)
    parts[2], modulus = _modulus(words, parts[1], parts[2])
    names = {f"x{i + 1}": f"x{i + 1}" for i in range(size)}
    with blame(None, words.last.place):
        left, right = (expression(tokenise(_INDEX.sub(r"x\1", s)), names) for s in parts[::2])
        form = polynomial(add(left, negate(right)))
    row = tuple(Fraction(form.get(term, 0)) for term in [*zip(names), ()])
    return _condition(row, parts[1], modulus)


def _condition(row: FileRow, relation: str, modulus: Fraction) -> Condition[Fraction]:
    return Condition(negated(row) if "<" in relation else row, _KINDS[relation], modulus)


def _modulus(words: Words, relation: str, side: str) -> tuple[str, Fraction]:
    """The right side of a statement, and the modulus in brackets that ends a congruence."""
    if relation != "~":
        return side, Fraction(0)
    rest, bracket, modulus = side.rpartition("(")
    if not (bracket and modulus.endswith(")")):
        raise words.error("a congruence ends with its modulus in brackets, as in ~ 3 (7)")
    return rest, entry(modulus[:-1], words.last.place)


def _no_relation(words: Words, text: str) -> InputError:
    return words.error(f"expected one of <=, >=, <, >, = and ~, but found {quote(text)}")


def _closes(words: Words) -> bool:
    while words.skip(",") or words.skip(";"):
        continue
    return words.skip("]")


def _bracketed(words: Words) -> list[Fraction]:
    row = []
    while not _closes(words):
        row.append(words.number("a number or “]”"))
    return row


def _sparse(words: Words, size: int) -> list[Fraction]:
    row = [Fraction(0)] * size
    for word in statement(words).split():
        match = re.fullmatch(r"([0-9]{1,9})(?:\.\.([0-9]{1,9}))?:(.+)", word)
        if not match:
            raise words.error(f"expected column:value, but found {quote(word)}")
        first, last = (_coordinate(words, int(n), size) for n in (match[1], match[2] or match[1]))
        row[first : last + 1] = [entry(match[3], words.last.place)] * (last + 1 - first)
    return row


def _coordinate(words: Words, number: int, size: int) -> int:
    if not 1 <= number <= size:
        raise words.error(f"there is no coordinate {number}: they run from 1 to {size}")
    return number - 1


def known_width(words: Words, width: int | None) -> int:
    if width is None:
        raise words.error("with “amb_space auto”, the first matrix must be written as [[…] […]]")
    return width


def _of_width(words: Words, row: list[Fraction], width: int | None) -> list[Fraction]:
    if width is not None and len(row) != width:
        raise words.error(f"expected {width} numbers in a row, but found {len(row)}")
    return row
