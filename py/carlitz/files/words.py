"""The stream of words in which LattE, cdd, Normaliz and others write their matrices."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import dropwhile

from carlitz.arithmetic.digits import rational_text
from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files.contents import FileRow, entry
from carlitz.files.decoding import UNREADABLE, FileLine, content_lines, without_comments
from carlitz.files.titles import is_title
from carlitz.parsing.lists import too_many

NUMBER = re.compile(r"[-+−–]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?:/[0-9]+)?")
_WORD = re.compile(r"\S+")
_KEYWORD = re.compile(r"\s*(?:linearity|nonnegative|[HV]-representation)\b", re.IGNORECASE)
_MOST_WORDS = 40 * limits.VERTICES


class Words:
    """Reads from left to right, and knows the line of the last word taken."""

    def __init__(self, lines: Iterable[FileLine], pattern: re.Pattern[str] = _WORD) -> None:
        self._ahead: list[FileLine] = []
        for line in lines:
            for match in pattern.finditer(line.text):
                self._ahead.append(FileLine(line.number, match[0]))
                if len(self._ahead) > _MOST_WORDS:
                    raise too_many("rows")
        self._ahead.reverse()
        self.last = FileLine(1, "")

    def peek(self) -> str:
        """The next word, or "" at the end."""
        return self._ahead[-1].text if self._ahead else ""

    def take(self, wanted: str = "more") -> str:
        if not self._ahead:
            raise self.error(f"the file ends where {wanted} should follow")
        self.last = self._ahead.pop()
        return self.last.text

    def skip(self, word: str) -> bool:
        """Take the next word if it is this one."""
        return self.peek() == word and bool(self.take())

    def error(self, reason: str) -> InputError:
        return self.last.error(reason)

    def natural(self, wanted: str) -> int:
        word = self.take(wanted)
        if not re.fullmatch("[0-9]{1,18}", word):
            raise self.error(f"expected {wanted}, but found {quote(word)}")
        return int(word)

    def row_count(self) -> int:
        count = self.natural("the number of rows")
        if count > limits.VERTICES:
            raise self.error(too_many("rows").reason)
        return count

    def dimension(self, extra: int) -> int:
        """From a number of columns, of which ``extra`` belong to no variable."""
        return self.checked(self.natural("the number of columns") - extra)

    def checked(self, dimension: int) -> int:
        return checked_dimension(dimension, self.last)

    def number(self, wanted: str = "a number") -> Fraction:
        word = self.take(wanted)
        if not NUMBER.fullmatch(word) and UNREADABLE not in word:
            raise self.error(f"expected {wanted}, but found {quote(word)}")
        return entry(word, self.last.place)

    def row(self, width: int, index: int, count: int | None) -> list[Fraction]:
        wanted = f"a number of row {index + 1}" + (f" of {count}" if count else "")
        return [self.number(wanted) for _ in range(width)]

    def indices(self, highest: int, what: str) -> set[int]:
        """A count, and then that many numbers from 1 to ``highest``, returned from 0."""
        found = set()
        for _ in range(self.natural(f"the number of {what}s")):
            index = self.natural(f"the number of a {what}")
            if not 1 <= index <= highest:
                raise self.error(f"there is no {what} {index}: they run from 1 to {highest}")
            found.add(index - 1)
        return found


def checked_dimension(dimension: int, line: FileLine) -> int:
    if not 1 <= dimension <= limits.VARIABLES:
        raise line.error(
            f"this is in dimension {dimension}, and a system has 1 to {limits.VARIABLES} variables"
        )
    return dimension


def matrix_body(text: str) -> list[FileLine]:
    """The lines of a LattE or PolyLib file below its title."""
    lines = without_comments(content_lines(text, ("#", "%", "//", "*")))
    return list(dropwhile(lambda n: is_title(n.text) and not _KEYWORD.match(n.text), lines))


def constant_last(row: Sequence[Fraction]) -> FileRow:
    """LattE and cdd put the constant term or the denominator first."""
    return (*row[1:], row[0])


def matrix_lines(rows: Iterable[Iterable[Fraction | int]]) -> list[str]:
    return [" ".join(map(rational_text, row)) for row in rows]


def linearity_lines(count: int) -> list[str]:
    """The declaration that the first rows are equations, if any are."""
    return [" ".join(map(str, ["linearity", count, *range(1, count + 1)]))] if count else []
