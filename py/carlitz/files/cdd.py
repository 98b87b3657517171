"""The Polyhedra format of cdd and lrs: ``.ine`` and ``.ext`` files."""

import re
from itertools import pairwise

from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files import contents
from carlitz.files.contents import Contents, Doubt, FileRow, in_dimension
from carlitz.files.decoding import FileLine, content_lines
from carlitz.files.words import NUMBER, Words, constant_last, linearity_lines, matrix_lines
from carlitz.geometry.inequality import Condition, negated
from carlitz.geometry.region import Region
from carlitz.parsing.lists import too_many

BEGIN = re.compile(r"[ \t]*begin(?:\s*$|\s+[0-9*])", re.IGNORECASE)
INFEASIBLE = re.compile(r"^\*?No feasible solution", re.MULTILINE)
_REPRESENTATION = re.compile(r"\s*([HV])[-_ –−‐]?rep(?:resentation)?\b", re.IGNORECASE)
_LINEARITY = ("linearity", "equality", "partial_enum", "partial_enumeration")
_COMMENT = re.compile(
    r"\s*\*(?!\*{4}\s+[0-9]+\s+(?:integer|rational|real)\b)|[VF]#[0-9]|slack ineq:"
)
_CUT_SHORT = re.compile(
    r"^\*(max(?:output|depth|cobases)|mindepth|truncate|countonly|restart(?= [VF]#)"
    r"|(?:Lower|Upper) bound)\b",
    re.MULTILINE,
)
_MENTION = re.compile("V-representation", re.IGNORECASE)
_INLINE_LINEARITY = re.compile(r"\s(?:linearity|equality|partial_enum\w{0,7})\s+[0-9]")
_CHANGES_THE_SET = re.compile(
    "nonnegative|strict_inequality|project|preprojection|eliminate|extract|truncate"
)
_HARMLESS = re.compile("maximize|minimize|startingcobasis|redund|restart")


def read(text: str) -> Contents:
    found = _polyhedron(text)
    if "*****" in text and (option := _CUT_SHORT.search(text)):
        reason = f"lrs was run with {quote(option[1])}, so this output may lack some rows"
        return found._replace(doubts=(Doubt(reason, "", None, must_know=True),))
    return found


def _polyhedron(text: str) -> Contents:
    if INFEASIBLE.search(text):
        return Contents("lrs’s report of an empty set", generators=[])
    lines = [line for line in content_lines(text, ("#", "%")) if not _COMMENT.match(line.text)]
    lines = _last_attempt(lines)
    start = next((i for i, line in enumerate(lines) if BEGIN.match(line.text)), None)
    if start is None:
        raise InputError("a cdd file needs a line “begin” before its matrix")
    words = Words(FileLine(line.number, line.text.lower()) for line in lines[start:])
    words.take()
    count = None if words.skip("*****") else words.row_count()  # lrs does not know it in advance
    dimension, size = words.dimension(1), words.last
    rows = _matrix(words, count, dimension + 1)
    options = [line for line in lines if line.number > words.last.number]
    if words.peek() and not (options and options[0].text.split()[0].lower() == words.peek()):
        raise words.error("put the options on lines of their own, after “end”")

    kind, linear = "", set[int]()
    for line in lines[:start] + _without_objective(options):
        if stated := _REPRESENTATION.match(line.text):
            if kind not in ("", stated[1].upper()) or line.number > words.last.number:
                raise line.error("a file states one representation, before “begin”")
            kind = stated[1].upper()
            line = FileLine(line.number, line.text[stated.end() :])
        linear |= _option(line, len(rows))
    if not kind and (mention := _MENTION.search(text)):
        # cdd heeds this word even in a title or a comment, and lrs does not.
        line = FileLine(text.count("\n", 0, mention.start()) + 1, "")
        raise line.error("put “V-representation” or “H-representation” on a line of its own")

    for line in lines:
        if line.text.strip() == "hull" and kind != "V":
            # Before “begin” only lrs heeds this word, and after “end” cdd lets it overrule.
            if kind or line.number < size.number:
                raise line.error("for “hull”, put “V-representation” before “begin”")
            kind = "V"

    if kind != "V":
        constraints = [Condition(r, "=" if i in linear else ">=") for i, (r, _) in enumerate(rows)]
        return in_dimension(dimension, size, Contents("cdd H-representation", constraints))
    for i, (row, line) in enumerate(rows):
        if row[-1] < 0:
            raise line.error("a row of a V-representation starts with 1 (a point) or 0 (a ray)")
        if row[-1] and i in linear:
            raise line.error("“linearity” is read for rays, and this row is a point")
    matrix = [row for row, _ in rows] + [negated(rows[i][0]) for i in sorted(linear)]
    if matrix and not any(row[-1] for row in matrix):  # cdd leaves out the apex of a cone
        matrix.append(contents.unit(dimension, dimension))
    return in_dimension(dimension, size, Contents("cdd V-representation", generators=matrix))


def _last_attempt(lines: list[FileLine]) -> list[FileLine]:
    """After an overflow, lrs leaves its matrix without an “end” and starts again."""
    start = after_rows = 0
    for i, line in enumerate(lines):
        word = line.text.split(None, 1)[0]
        if word == "end":
            break
        if word == "begin":
            start = after_rows
        elif word == "*****" or (after_rows > start and NUMBER.fullmatch(word)):
            after_rows = i + 1
    return lines[start:]


def _matrix(words: Words, count: int | None, width: int) -> list[tuple[FileRow, FileLine]]:
    if (kind := words.take("the type of number")) not in ("integer", "rational", "real"):
        raise words.error(f"expected integer, rational or real, but found {quote(kind)}")
    rows: list[tuple[FileRow, FileLine]] = []
    while words.peek() != "end" if count is None else len(rows) < count:
        if len(rows) == limits.VERTICES:
            raise too_many("rows")
        rows.append((constant_last(words.row(width, len(rows), count)), words.last))
    if (word := words.take("“end”")) != "end":
        raise words.error(f"expected “end” after {len(rows)} rows, but found {quote(word)}")
    return rows


def _without_objective(options: list[FileLine]) -> list[FileLine]:
    """The options, less the row of numbers that stands under “maximize” or “minimize”."""
    return options[:1] + [
        line
        for above, line in pairwise(options)
        if above.text.strip().lower() not in ("maximize", "minimize")
        or not NUMBER.match(line.text.lstrip())
    ]


def _option(line: FileLine, rows: int) -> set[int]:
    """The rows that a line outside the matrix declares linear. Free text declares none."""
    keyword, *rest = line.text.lower().split(None, limits.VERTICES + 2) or [""]
    numeric = all(word.isascii() and word.isdigit() for word in rest)
    if keyword in _LINEARITY:
        if not (numeric and rest and rest[0] == str(len(rest) - 1)):
            raise line.error(f"“{keyword}” takes a count and that many rows, all on its line")
        words = Words([line])
        words.take()
        return words.indices(rows, "row")
    if _INLINE_LINEARITY.search(line.text):
        raise line.error("put “linearity” on a line of its own")
    if keyword == "begin" and BEGIN.match(line.text):
        raise line.error("a second matrix begins here; keep one in a file")
    if numeric and _CHANGES_THE_SET.fullmatch(keyword):
        raise line.error(f"the option {quote(keyword)} would change the set, and is not read")
    if numeric and rest[1:] and rest[0] == str(len(rest) - 1) and not _HARMLESS.fullmatch(keyword):
        raise line.error(f"{quote(keyword)} lists rows, but is not “linearity”; * starts a comment")
    return set()


def inequalities_text(region: Region, note: str = "") -> str:
    equations, inequalities = contents.equations_and_inequalities(region)
    rows = matrix_lines((c, a, b) for a, b, c, _ in equations + inequalities)
    return _text(note, ["H-representation", *linearity_lines(len(equations))], rows, "integer")


def vertices_text(region: Region, note: str = "") -> str:
    rows = matrix_lines([*((1, *p) for p in region.vertices), *((0, *r) for r in region.rays)])
    return _text(note, ["V-representation"], rows, "rational")


def _text(note: str, head: list[str], rows: list[str], kind: str) -> str:
    comment = [f"* {note}"] if note else []
    return "\n".join([*comment, *head, "begin", f"{len(rows)} 3 {kind}", *rows, "end", ""])
