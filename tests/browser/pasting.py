"""Snippets as docs/embedding.md specifies them, written without the page's help."""

import base64
import json
import zlib
from urllib.parse import quote, urlencode

from carlitz import views
from carlitz.figures import svg

HEIGHT = 640


def packed(parameters, drawing):
    text = json.dumps({"parameters": parameters, "svg": drawing})
    return base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).rstrip(b"=").decode()


def picture(name, parameters):
    view = views.find(name)
    return packed(
        parameters, svg.inline(next(iter(view.answer(view.complete(parameters)).scenes())))
    )


def compact(name, parameters, **options):
    """The fields of the default snippet's address."""
    fields = {"view": name, **parameters, "embed": 1, "compact": 1, "theme": "light", **options}
    fields.setdefault("picture", picture(name, parameters))
    return urlencode(fields, quote_via=quote)


def hold_python(page):
    """Keep the worker back. Returns a function that lets it come."""
    held, waiting = [], [True]
    page.context.route("**/worker-*.js", lambda r: held.append(r) if waiting else r.continue_())

    def release():
        waiting.clear()
        for route in held:
            route.continue_()

    return release
