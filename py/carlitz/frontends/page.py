"""The page's front end: one JSON request in, one JSON reply out. web/types.d.ts lists both."""

import json
from contextlib import suppress
from fractions import Fraction

from carlitz import views
from carlitz.checks.progress import Listener, watching
from carlitz.checks.reporting import collecting, forgiving
from carlitz.errors import InputError
from carlitz.views.framework.declaration import Values, View
from carlitz.views.framework.document import Json, complaint, document, frame_of, handles
from carlitz.views.framework.exercises import draw, mark
from carlitz.views.framework.number_steps import candidates


def respond(
    request: str, data: bytes | memoryview = b"", progress: Listener = lambda _: None
) -> str:
    """Answer a request. If a module is missing, say so: the worker then installs SymPy.

    Long work tells ``progress`` how far it has come.
    """
    message = json.loads(request)
    reply: Json = {}
    try:
        with collecting(), forgiving(), watching(progress):  # the reply has the warnings
            _OPERATIONS[message["operation"]](message, bytes(data), reply)
    except InputError as error:
        reply["error"] = complaint(error)
    except ModuleNotFoundError as error:
        reply = {"missing": error.name}
    return json.dumps(reply, separators=(",", ":"))


def _answer(message: Json, data: bytes, reply: Json) -> None:
    view, values = views.find(message["view"]), message["parameters"]
    if lot := message.get("draw"):
        for seed in lot["seeds"]:  # "Another" offers several, as one may draw the same again
            drawn = draw(view, values, lot["vary"], seed)
            if values | drawn != values:
                break
        values = values | drawn
        reply.update(changes=drawn, seed=seed)
    action = message.get("action")
    if action and action["kind"] == "step":
        reply["changes"] = _step(view, values, message, reply)
        if "document" in reply:
            return
        values, action = values | reply["changes"], None
    if action:
        changes = _act(view, view.complete(values), action, reply)
        changes = {name: text for name, text in changes.items() if name not in action["locked"]}
        before, values = values, values | changes
        reply["changes"] = changes
    try:
        reply["document"] = _document(view, values, message)
    except InputError:
        if action and action["kind"] in ("drag", "nudge") and _accepts(view, before):
            reply.clear()  # the handle stops at the last shape that is valid
            return
        if action:  # a boundary that crosses itself can be mended by hand
            reply["handles"] = handles(view, view.complete(values), frame_of(action["window"]))
        raise


def _document(view: View, values: Values, message: Json) -> Json:
    wishes = "only", "hurry", "slider", "plots", "ask"
    return document(view, values, **{name: message[name] for name in wishes if name in message})


def _step(view: View, values: Values, message: Json, reply: Json) -> Values:
    """Move a number to the nearest value that the view accepts, and answer for that.

    While the view is in error anyway, the number simply moves.
    """
    action = message["action"]
    name, window = action["parameter"], action.get("window")
    if name in action["locked"]:
        return {}
    parameter = next(p for p in view.parameters if p.name == name)
    start = action.get("from", values[name])
    texts = candidates(parameter, start, action["by"], action["toward"], action.get("caret", 0))
    for tries, text in enumerate(texts):
        changes = {name: text}
        if parameter.shaping and "window" in values and "window" not in action["locked"]:
            changes["window"] = ""
            # A whole number sets the size of a figure. Any other slides something across it.
            slides = not parameter.sweep or parameter.sweep.parts > 1
            if slides and window and _stays_in_view(view, values, values | changes, window):
                changes["window"] = window
        try:
            reply["document"] = _document(view, values | changes, message)
        except InputError:
            if not tries and not _accepts(view, values):
                return changes
        else:
            return changes
    return {}


def _accepts(view: View, values: Values) -> bool:
    try:
        view.answer(view.complete(values))
    except InputError:
        return False
    return True


def _stays_in_view(view: View, before: Values, after: Values, window: str) -> bool:
    """Whether there are handles, and none of them leaves the window."""
    try:
        old, new = (handles(view, view.complete(v), frame_of(window)) for v in (before, after))
    except InputError:
        return False
    return bool(new) and all(q["place"] for p, q in zip(old, new, strict=False) if p["place"])


def _act(view: View, values: Values, action: Json, reply: Json) -> Values:
    """What a gesture on the figure does to the parameters. Moving also pins the window."""
    frame, kind = frame_of(action["window"]), action["kind"]
    if kind == "turn":
        if not (turning := view.answer(values).turning):
            return {}
        start = action.get("from", values[turning.parameter])
        return {turning.parameter: turning.turned(start, tuple(action["shift"]))}
    if kind == "look":
        factor = Fraction(action["zoom"]).limit_denominator(4)
        return {"window": frame.moved(action["shift"], factor, action.get("about")).text()}

    editing, index = view.editing, action.get("handle")
    assert editing, "only a view with handles is edited"
    changes: Values = {}
    if kind == "add" and editing.add:
        point = frame.snap(action["to"]) if action.get("to") else None
        changes, reply["selected"] = editing.add(values, index, point)
    elif index is not None and index < len(present := editing.handles(values)):
        if kind == "drag":
            changes = editing.move(values, index, frame.snap(action["to"]))
        elif kind == "nudge":
            (x, y), (dx, dy) = present[index].point, action["by"]
            share = Fraction(1, 6 if action.get("fine") else 1)
            least = present[index].least_step
            across, up = (max(share * axis.step(), least) for axis in (frame.x, frame.y))
            point = x + dx * across, y + dy * up
            changes = editing.move(values, index, point)
            if not frame.shows(point):  # the window follows, so that the handle is not lost
                frame = frame_of(frame.moved((-60 * dx, 60 * dy), Fraction(1)).text())
        elif kind == "remove" and editing.remove:
            changes = editing.remove(values, index)
    return {**changes, "window": frame.window.text()}


def _export(message: Json, data: bytes, reply: Json) -> None:
    from carlitz.views.framework.exports import export

    view = views.find(message["view"])
    reply["text"] = "".join(export(view, message["parameters"], message["file"])[0])


def _check(message: Json, data: bytes, reply: Json) -> None:
    view = views.find(message["view"])
    answer = view.answer(view.complete(message["parameters"]))
    reply["correct"], hint = mark(answer, message["result"], message["guess"].strip())
    if hint:
        reply["hint"] = hint


_OTHER_READING = {
    "latte": {"format": "latte-vrep", "label": "Read it as vertices"},
    "latte-vrep": {"format": "latte", "label": "Read it as inequalities"},
}
"""LattE's two forms look alike, so the other reading is one click away."""


def _open(message: Json, data: bytes, reply: Json) -> None:
    from carlitz.views.framework.file_input import opened

    view = views.find(message["view"])
    with collecting() as doubts:
        reading = opened(view, data, message["filename"], message.get("format"))
    reply["warnings"] = [complaint(doubt) for doubt in doubts]
    emptied = (*view.file.fills, *view.file.empties) if view.file else ()
    reply["changes"] = dict.fromkeys(emptied, "") | reading.parameters
    reply.update(description=reading.description, format=reading.format)
    if other := _OTHER_READING.get(reading.format):
        with collecting(), suppress(InputError):  # it is offered only if it can be taken
            opened(view, data, message["filename"], other["format"])
            reply["other"] = other


_OPERATIONS = {"answer": _answer, "export": _export, "check": _check, "open": _open}
