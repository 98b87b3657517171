"""An answer as a JSON document. docs/command-line.md describes it; web/types.d.ts mirrors it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from math import inf
from typing import Any

from carlitz.arithmetic.digits import brief
from carlitz.checks.reporting import collecting
from carlitz.errors import Complaint
from carlitz.figures import svg
from carlitz.figures.frame import Frame
from carlitz.figures.scene import Scene
from carlitz.geometry.lines import point_label
from carlitz.laws.registry import LAWS
from carlitz.views.framework.content import (
    Answer,
    Block,
    Chunk,
    Citation,
    Formula,
    Headline,
    Offer,
    Result,
    Section,
    Table,
    Verdict,
)
from carlitz.views.framework.declaration import Values, View
from carlitz.views.framework.window import read_window

Json = dict[str, Any]

# A formula stops early when it is this long: 200 terms of 2,000 digits would be no use to anyone.
_FORMULA_CHARACTERS = 100_000
_TEXT_TERMS = 400


def declaration(view: View) -> Json:
    """What the page must know of a view before Python starts."""
    return {
        "name": view.name,
        "title": view.title,
        "summary": view.summary,
        "listing": view.listing._asdict(),
        "parameters": [
            {name: value for name, value in p._asdict().items() if name != "from_python"}
            for p in view.parameters
        ],
        "reads": view.reads,
        "extensible": bool(view.editing and view.editing.add),
        "examples": [example._asdict() for example in view.examples],
    }


def results(answer: Answer) -> dict[str, str]:
    return {result.name: result.text for result in answer.results}


def document(
    view: View,
    given: Mapping[str, str],
    only: Collection[str] | None = None,
    hurry: bool = False,
    slider: bool = True,
    plots: bool = True,
    ask: Sequence[str] | None = None,
) -> Json:
    """The whole answer of a view.

    The page asks ``only`` for the sections in sight. While the hand moves it is in a ``hurry``:
    the sections wait, and so may the ``slider`` and the further ``plots``. An exercise
    names the results that it will ``ask`` for, or none for the usual ones.
    """
    values = view.complete(given)
    with collecting() as doubts:
        answer = view.answer(values)
        scenes = _scenes(answer, ask, plots)
        figures = [_figure(scene, hurry) for scene in scenes]
        offers = [note for note in answer.notes if isinstance(note, Offer)]
        whole = {
            "view": view.name,
            "parameters": values,
            "results": results(answer),
            "headline": _headline(answer.headline(), hurry) if answer.headline else None,
            "summary": [_summary(r, ask is not None or not hurry) for r in answer.results],
            "asked": [result.name for result in answer.results if result.asked],
            "notes": list(map(str, answer.notes)),
            "offers": [{"note": str(n), **n.remedy._asdict()} for n in offers],
            "figures": figures,
            "handles": handles(view, values, scenes[0].frame),
            "turning": answer.turning and answer.turning.parameter,
            "slider": answer.slider()._asdict() if answer.slider and slider else None,
            "sections": [
                _section(answer, section, only is None or section.name in only)
                for section in (() if hurry else answer.sections)
            ],
            "partial": hurry,
        }
    return whole | {"warnings": [complaint(doubt) for doubt in doubts]}


def complaint(problem: Complaint) -> Json:
    """An error or a warning."""
    return {
        "message": problem.reason,
        "parameter": problem.parameter,
        "remedy": problem.remedy and problem.remedy._asdict(),
    }


def _scenes(answer: Answer, ask: Sequence[str] | None, plots: bool) -> list[Scene]:
    """In an exercise, the first result that has a figure of its own shows that."""
    scenes = list(islice(answer.scenes(), None if plots else 1))
    for result in answer.results if ask is not None else ():
        if result.figure and (result.name in ask if ask else result.asked):
            return [result.figure(), *scenes[1:]]
    return scenes


def _headline(headline: Headline, hurry: bool) -> Json:
    return {
        "sentence": headline.sentence,
        "formulas": [_formula(formula, hurry) for formula in headline.formulas],
        "verdict": headline.verdict and headline.verdict._asdict(),
        "states": list(headline.states),
    }


def _summary(result: Result, for_exercise: bool) -> Json:
    entry: Json = {"name": result.name, "label": result.label, "latex": result.latex}
    if for_exercise:
        entry |= {
            "question": result.question() if result.question else "",
            "definition": result.definition,
            "hint": result.hint() if result.hint else "",
            "working": result.working,
            "hasFigure": bool(result.figure),
        }
    return entry


def handles(view: View, values: Values, frame: Frame) -> list[Json]:
    """Where each handle is in the first figure, in pixels; None if it is out of view."""
    return [
        {
            "label": f"{handle.label}, at {(point := point_label(handle.point))}",
            "name": handle.label,
            "point": point,
            "key": handle.key,
            "place": frame.pixel(handle.point) if frame.shows(handle.point) else None,
            "parameters": handle.parameters,
        }
        for handle in (view.editing.handles(values) if view.editing else ())
    ]


@lru_cache(maxsize=1)  # it stays the same throughout a drag
def frame_of(window: str) -> Frame:
    bounds = read_window({"window": window})
    assert bounds, "every figure has a window"
    return Frame(bounds)


def _figure(scene: Scene, hurry: bool) -> Json:
    return {
        "svg": svg.inline(scene, keyed=not hurry),
        "description": scene.description,
        "size": [scene.frame.width, scene.frame.height],
        "window": scene.frame.window.text(),
        "legend": [{"svg": svg.sample(key), "text": key.text} for key in scene.legend],
        "notes": scene.notes,
        "spoilers": [text for text in scene.spoilers if isinstance(text, str)],
        "overlays": {} if hurry else svg.overlays(scene),
        "links": [
            {"place": [round(x, 1), round(y, 1)], **link._asdict()} for (x, y), link in scene.links
        ],
    }


def _section(answer: Answer, section: Section, wanted: bool) -> Json:
    return {
        "name": section.name,
        "title": section.title,
        "open": section.open,
        "precedence": section.precedence,
        "laws": [_cited(law)._asdict() for law in section.laws],
        "blocks": [_block(block) for block in section.blocks()] if wanted else None,
        "downloads": [{"name": n, "label": d.label} for n, d in answer.files(section).items()],
    }


def _cited(law: str | Citation) -> Citation:
    return Citation(law, LAWS[law].title) if isinstance(law, str) else law


def _block(block: Block) -> Json:
    match block:
        case str():
            return {"kind": "text", "text": block}
        case Verdict():
            return {"kind": "verdict", **block._asdict()}
        case Table():
            return {"kind": "table", **block._asdict()}
        case Formula():
            return _formula(block, hurry=False)


def _formula(formula: Formula, hurry: bool) -> Json:
    """``latex`` and ``text`` are whole, or None: a copy never silently lacks terms."""
    chunks: list[Chunk] = []
    size, complete = 0, True
    for chunk in formula.chunks():
        if len(chunks) == formula.shown or size > _FORMULA_CHARACTERS:
            complete = False
            break
        chunks.append(chunk)
        size += len(chunk.math.latex) + len(chunk.math.text)

    text = None
    if complete and formula.text is True:
        text = "".join([chunk.math.text for chunk in chunks])
    elif complete and callable(formula.text) and not hurry:
        text = _if_short(formula.text())
    more = None
    if not complete:
        total, of = formula.length, ""
        if total is not None:
            of = " of infinitely many" if total == inf else f" of {brief(int(total))}"
        more = f"Only the first {len(chunks)}{of} terms are shown."
    return {
        "kind": "formula",
        "name": formula.name,
        "head": formula.head,
        "chunks": [[chunk.math.latex, chunk.colour, chunk.key] for chunk in chunks],
        "more": more,
        "latex": "".join(latex_pieces(formula.head, (c.math.latex for c in chunks)))
        if complete
        else None,
        "text": text,
        "hasText": formula.text is not None,
    }


def _if_short(pieces: Iterable[str]) -> str | None:
    kept, size = [], 0
    for piece in pieces:
        kept.append(piece)
        size += len(piece)
        if len(kept) > _TEXT_TERMS or size > _FORMULA_CHARACTERS:
            return None
    return "".join(kept)


def latex_pieces(head: str, chunks: Iterator[str]) -> Iterator[str]:
    if head:
        yield head + " "
    yield from chunks
