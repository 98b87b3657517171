"""Whatever is typed or done on the page gets a document or a message."""

import json
import re
from random import Random

import pytest

from carlitz import views
from carlitz.frontends.page import respond

NUMBERS = ["0", "1", "2", "7", "12", "-5", "1/2", "-7/3", "10^25+1", "-3^60/7", "1/10^20", "", "x"]
RANGES = ["1..9", "1..b-1", "-3..3 step 2", "5", "0..1 step 1/3", "10^20..10^20+5", "9..1"]
SHAPES = [
    {"vertices": "(0,0),(5,1/2),(2,2),(9/2,5),(-1,3)"},
    {"vertices": "(1/3,1/2)"},
    {"vertices": "(0,0),(7/2,7/2)"},
    {"vertices": "(0,0),(2,2),(2,0),(0,2)"},
    {"vertices": "(10^30,0),(10^30+3,1/2),(10^30,4)"},
    {"vertices": "(0,0),(10^25,1),(1/10^25,0)"},
    {"vertices": "(1/2,0)", "rays": "(2,1)"},
    {"vertices": "(0,0),(1,-1)", "rays": "(1,0),(-1,0)"},
    {"inequalities": "x <= 0, x >= 1"},
    {"inequalities": "0 < 2x - 3y <= 5"},
    {"inequalities": "0 <= x < 3/2, y = 0"},
    {"inequalities": "x > 0, y > 0, x + y < 4"},
    {"inequalities": "x >= 0, y >= 0, x + y >= 5/2"},
    {"inequalities": "0 <= 1"},
]


def ask(**request):
    return json.loads(respond(json.dumps(request)))


def random_parameters(random, view):
    given = dict(random.choice(view.examples).parameters)
    if any(p.alternative for p in view.parameters):
        given = dict(random.choice(SHAPES))
    for p in view.parameters:
        if not p.alternative and p.name != "window" and random.random() < 0.25:
            given[p.name] = random.choice(RANGES if p.kind == "range" else NUMBERS)
    return given


def random_action(random, view, handles):
    to = [random.uniform(-50, 650), random.uniform(-50, 500)]
    zoom = random.choice([1, 2, 0.5, 4 / 3])
    actions = [{"kind": "look", "shift": [to[0] / 9, -to[1] / 9], "zoom": zoom, "about": to}]
    if handles:
        handle = random.randrange(handles + 1)
        actions.append({"kind": "drag", "handle": handle, "to": to})
        actions.append({"kind": "nudge", "handle": handle, "by": [0, -1], "fine": zoom == 1})
        if view.editing.add:
            actions += [{"kind": kind, "handle": handle} for kind in ("add", "remove")]
            actions.append({"kind": "add", "to": to})
    return random.choice(actions)


@pytest.mark.parametrize("name", views.NAMES)
def test_random_sessions(name, rounds=25, seed=0):
    random, view, answered = Random(seed), views.find(name), 0
    movable = any(p.name == "window" for p in view.parameters)
    for _ in range(rounds):
        parameters, action = random_parameters(random, view), None
        for _ in range(5 if movable else 1):
            request = {"view": name, "parameters": parameters, "only": None, "hurry": False}
            reply = ask(operation="answer", action=action, **request)
            parameters = parameters | reply.get("changes", {})
            if "error" in reply:
                assert reply["error"]["message"] and reply["error"]["parameter"]
                break
            if not reply:  # the handle has stopped
                assert action["kind"] in ("drag", "nudge")
                continue
            document, answered = reply["document"], answered + 1
            blocks = [block for section in document["sections"] for block in section["blocks"]]
            assert all(block.get("holds") is not False for block in blocks), parameters
            action = random_action(random, view, len(document["handles"]))
            action |= {"window": document["figures"][0]["window"], "locked": []}
    assert answered > rounds // 4


@pytest.mark.parametrize(
    ("parameters", "result", "right", "wrong"),
    [
        ({"view": "sums", "a": "1", "b": "4"}, "dedekind", "0.125", "0.1250000000000000000001"),
        ({"view": "sums", "a": "1", "b": "1", "y": "sqrt(2)"}, "rademacher", "17/4-3√2", "17/4"),
        ({"view": "reciprocity"}, "holds", "Yes", "no"),
        ({"view": "polygon", "inequalities": "x > 0"}, "count", "∞", "10^100"),
    ],
)
def test_a_guess_is_checked_exactly(parameters, result, right, wrong):
    given = dict(parameters)
    request = {"operation": "check", "view": given.pop("view"), "result": result}
    assert ask(**request, parameters=given, guess=right) == {"correct": True}
    assert ask(**request, parameters=given, guess=wrong) == {"correct": False}


def test_adding_after_a_vertex_that_is_gone_splits_the_longest_edge():
    action = {"kind": "add", "handle": 3, "window": "0,0,8,6", "locked": []}
    request = {"view": "polygon", "parameters": {"vertices": "(0,0),(4,0),(0,2)"}, "action": action}
    reply = ask(operation="answer", only=[], hurry=False, **request)
    assert reply["changes"]["vertices"] == "(0, 0), (4, 0), (2, 1), (0, 2)"


def test_a_pole_is_reported_at_the_point():
    parameters = {"vertices": "(0,0)", "rays": "(1,0)", "x": "1", "y": "2"}
    reply = ask(operation="answer", view="polygon", parameters=parameters, only=[], hurry=False)
    assert [doubt["parameter"] for doubt in reply["document"]["warnings"]] == ["x"]


@pytest.mark.parametrize("name", views.NAMES)
def test_a_hurried_answer_has_the_same_results_headline_and_first_figure(name):
    def essence(document):
        headline, svg = document["headline"], document["figures"][0]["svg"]
        formulas = [formula["chunks"] for formula in headline["formulas"]]
        drawn = "".join(re.findall(r' d="([^"]*)"', svg)), re.findall("<text.*?</text>", svg)
        return document["results"], headline["sentence"], formulas, headline["verdict"], drawn

    view = views.find(name)
    for example in view.examples:
        request = {"operation": "answer", "view": name, "parameters": example.parameters}
        whole = ask(**request, only=[])["document"]
        hurried = ask(**request, only=[], hurry=True, plots=False)["document"]
        assert essence(hurried) == essence(whole), example.title
        assert len(hurried["figures"]) == 1 and "data-key" not in hurried["figures"][0]["svg"]


def test_the_headline_of_a_dilate_keeps_its_formula_between_whole_numbers():
    def headline(t):
        parameters = {"vertices": "(-1/3, 0), (1, -1/3), (1/3, 1)", "t": t}
        found = ask(operation="answer", view="ehrhart", parameters=parameters)["document"]
        return [found["headline"]["sentence"], *(f["latex"] for f in found["headline"]["formulas"])]

    whole, half = headline("5"), headline("11/2")
    assert whole[:2] == half[:2] and half[1].endswith(r"\text{for whole } t")
    assert half[2] == r"\mathrm{ehr}(11/2) = 25"


def test_a_coin_of_1_explains_its_frobenius_number():
    def notes(coins):
        found = ask(operation="answer", view="coins", parameters={"coins": coins})["document"]
        return found["results"]["frobenius"], len(found["notes"])

    assert (notes("1, 5"), notes("2, 5")) == (("-1", 1), ("3", 0))
