"""Pasted frames, on a course page that has an origin of its own."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Frame, Page

import carlitz as cz
from benchmarks.page.host import Link
from benchmarks.page.measures import PROBE, require
from tools.server import serving

_GRID = "<style>body { display: grid; grid-template-columns: repeat(3, 1fr); margin: 0 }</style>"
_POLYGONS = [f"(0,0), ({n}/2,1/3), (5,4), (1/2,3)" for n in range(7, 13)]


def _open(page: Page, link: Link, count: int) -> list[Frame]:
    """That many default snippets, all in view."""
    snippets = [cz.view("polygon", vertices=text).html(link.address) for text in _POLYGONS[:count]]
    page.set_viewport_size({"width": 1280, "height": 1320})
    page.add_init_script(path=PROBE)
    with TemporaryDirectory() as folder, serving(Path(folder)) as address:
        Path(folder, "index.html").write_text(f"<!doctype html>{_GRID}{''.join(snippets)}", "utf-8")
        page.goto(address.replace("127.0.0.1", "localhost"))
    frames = [element.content_frame() for element in page.query_selector_all("iframe")]
    for frame in filter(None, frames):
        frame.wait_for_url(f"{link.address}#**")
    return list(filter(None, frames))


def _seconds(page: Page, frame: Frame, moment: str) -> float:
    """From the course page's navigation until one of the probe's moments in a frame."""
    end = frame.evaluate(f"{moment}.then((time) => performance.timeOrigin + time)")
    return float(end - page.evaluate("performance.timeOrigin")) / 1000


def figure_seen(page: Page, link: Link) -> float:
    return _seconds(page, _open(page, link, 1)[0], "seen")


def all_answered(page: Page, link: Link, count: int) -> tuple[float, int]:
    """Seconds until every frame has painted its answer, and the bytes that are then in use."""
    frames = _open(page, link, count)
    seconds = max(_seconds(page, frame, "answered") for frame in frames)
    for frame, text in zip(frames, _POLYGONS[:count], strict=True):
        require(frame, "count", cz.Polygon(text).count())
    return seconds, _memory(page)


def _memory(page: Page) -> int:
    """The renderers' proportional set size, with compiled code and pictures. It is 0 off Linux."""
    assert page.context.browser
    found = page.context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")
    ids = [process["id"] for process in found["processInfo"] if process["type"] == "renderer"]
    files = [Path(f"/proc/{n}/smaps_rollup") for n in ids]
    text = "".join(file.read_text("ascii") for file in files if file.exists())
    return 1024 * sum(map(int, re.findall(r"^Pss: +(\d+)", text, re.MULTILINE)))
