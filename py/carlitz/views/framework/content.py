"""What a view answers with. Costly parts are functions, so that only what is wanted is made."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from carlitz.arithmetic.reals import Real
from carlitz.errors import Remedy
from carlitz.figures.frame import Pixel
from carlitz.figures.scene import Scene
from carlitz.printing.notation import Math

SHOWN = 200
"""Terms or rows in a document. Exports hold them all."""


class Result(NamedTuple):
    """A named result: its exact text, and how it is typeset.

    An exercise that names no results asks for those that are ``asked``. The ``question``
    asks for this result in a whole sentence, with the reader's numbers: "Compute $s(5, 6)$."
    The ``definition`` explains its terms, and ``working`` names the panel that works it out.
    While this result is asked for, its ``figure`` stands in the place of the first scene.
    """

    name: str
    label: str
    text: str
    latex: str
    asked: bool = True
    question: Callable[[], str] | None = None
    definition: str = ""
    hint: Callable[[], str] | None = None
    working: str = ""
    figure: Callable[[], Scene] | None = None


class Deferred(Sequence[Result]):
    """Results that are worked out when first read, as an export does not need them."""

    def __init__(self, make: Callable[[], Iterable[Result]]) -> None:
        self._results = cache(lambda: list(make()))

    def __getitem__(self, index: Any) -> Any:
        return self._results()[index]

    def __len__(self) -> int:
        return len(self._results())


class Chunk(NamedTuple):
    """A part of a formula that stays on one line. ``key`` ties it to a point of the figure."""

    math: Math
    colour: str = ""
    key: str = ""


class Formula(NamedTuple):
    """``head`` is LaTeX that is shown but is no part of the expression, such as "R =".

    ``length`` is the number of chunks, if that is known beforehand. ``text`` replaces the
    chunks' own plain text; it may be None for a statement that has none.
    """

    name: str
    head: str
    chunks: Callable[[], Iterable[Chunk]]
    length: int | float | None = None
    shown: int = SHOWN
    text: Callable[[], Iterable[str]] | bool | None = True


class Verdict(NamedTuple):
    """An identity that ``holds`` but is not ``proved`` has only passed a test."""

    holds: bool | None
    remark: str
    proved: bool = True


class Table(NamedTuple):
    """Cells are text, with LaTeX between dollars."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


Block = str | Formula | Verdict | Table


class Headline(NamedTuple):
    """The one answer of a view. It is redrawn at every move of the hand, so it must be cheap.

    ``sentence`` says in plain words what the answer is. The ``formulas`` are the answer, and the
    ``verdict`` of an identity is a small mark beside them. The page lists the named results
    beneath, but for those that the headline already ``states``.
    """

    sentence: str
    formulas: Sequence[Formula]
    verdict: Verdict | None = None
    states: Sequence[str] = ()


class Citation(NamedTuple):
    """A theorem that docs/mathematics.md states under the anchor ``law-NAME``."""

    name: str
    title: str


class Section(NamedTuple):
    """A panel. ``downloads`` names the files that it offers.

    An embedded view unfolds one panel: that of the highest ``precedence``, or else the first that
    is ``open``. Pasted embeds rely on that choice, whatever the page comes to lead with.

    ``laws`` are those that it shows or rests on: by their names in ``cz.law``, or else as
    citations. The page links to the statement of each.
    """

    name: str
    title: str
    blocks: Callable[[], Iterable[Block]]
    open: bool = False
    downloads: Sequence[str] = ()
    precedence: int = 0
    laws: Sequence[str | Citation] = ()


class Download(NamedTuple):
    """A file to take away. ``size`` is its number of rows, if that is known beforehand."""

    label: str
    lines: Callable[[], Iterator[str]]
    size: int | float | None = None

    def for_spreadsheets(self) -> "Download":
        def lines() -> Iterator[str]:
            from carlitz.files.spreadsheet_export import spreadsheet_lines

            return spreadsheet_lines(self.lines)

        return Download(f"{self.label.removesuffix(' as CSV')} for a spreadsheet", lines, self.size)


class Slider(NamedTuple):
    """A slider under the figure, in place of the one beside the field."""

    parameter: str
    label: str
    low: int
    high: int
    caption: str


class Turning(NamedTuple):
    """A drag of the first figure, or an arrow key, changes this parameter and not the window.

    ``turned`` takes its text from the start of the drag, and the shift in pixels since then.
    """

    parameter: str
    turned: Callable[[str, Pixel], str]


class Offer(str):
    """A note that offers other parameters. The page shows a button for them."""

    remedy: Remedy

    @classmethod
    def of(cls, text: str, remedy: Remedy) -> "Offer":
        note = cls(text)
        note.remedy = remedy
        return note


class Mistake(NamedTuple):
    """A wrong value that students give for a result, and a hint that does not give it away."""

    result: str
    value: Real | int | float
    hint: str


class Answer(NamedTuple):
    results: Sequence[Result]
    scenes: Callable[[], Iterable[Scene]]
    sections: Sequence[Section]
    downloads: Mapping[str, Download] = {}
    notes: Sequence[str] = ()
    slider: Callable[[], Slider] | None = None
    mistakes: Callable[[], Iterable[Mistake]] | None = None
    headline: Callable[[], Headline] | None = None
    turning: Turning | None = None

    def files(self, section: Section | None = None) -> dict[str, Download]:
        """The downloads, or those of one section, with one for spreadsheets beside each CSV."""
        files = {}
        for name in section.downloads if section else self.downloads:
            files[name] = self.downloads[name]
            if name.endswith(".csv"):
                files[name.replace(".csv", "-spreadsheet.csv")] = files[name].for_spreadsheets()
        return files
