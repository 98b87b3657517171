"""python -m benchmarks.page [job …]

The jobs are start, throttled, download, pasted, frames, drag, slider, change and memory.
"""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from typing import TypeVar

from playwright.sync_api import Page, Playwright, sync_playwright

from benchmarks import report
from benchmarks.page import course, measures
from benchmarks.page.host import Link, hosting
from tools.steps import DIST

_JOBS = "start", "throttled", "download", "pasted", "frames", "drag", "slider", "change", "memory"
_RUNS = 5
_TEN_MEGABITS = 10**7 / 8
_HEADER = ["measure", "baseline", "Carlitz", "ratio", "must reach", "aim"]

T = TypeVar("T")
Row = list[str]


def _verdict(target: str, met: bool) -> str:
    return f"{target}: {'met' if met else 'missed'}"


def _timed(name: str, stock: float, ours: float, must: float, aim: float | None = None) -> Row:
    share = ours / stock
    targets = [_verdict(f"{t:g}×", share <= t) if t else "" for t in (must, aim)]
    return [name, report.duration(stock), report.duration(ours), f"{share:.2f}×", *targets]


class Bench:
    def __init__(self, playwright: Playwright, stock: Link, ours: Link) -> None:
        self.playwright, self.stock, self.ours = playwright, stock, ours

    def once(self, measure: Callable[[Page], T]) -> T:
        with measures.fresh_page(self.playwright) as page:
            return measure(page)

    def in_turns(self, *sides: Callable[[Page], T]) -> list[list[T]]:
        """The runs of each. They take turns, as the machine's speed drifts."""
        rounds = [[self.once(side) for side in sides] for _ in range(_RUNS)]
        return [list(runs) for runs in zip(*rounds, strict=True)]

    def starts(self, sympy: bool) -> tuple[list[float], list[float]]:
        """The medians of both sides."""
        stock, ours = self.in_turns(
            lambda page: measures.stock_start(page, self.stock, sympy),
            lambda page: measures.our_start(page, self.ours, sympy),
        )
        return [*map(median, zip(*stock, strict=True))], [*map(median, zip(*ours, strict=True))]

    def repeated(self, measure: Callable[[Page, Link], float]) -> float:
        return median(self.once(lambda page: measure(page, self.ours)) for _ in range(_RUNS))

    def start(self) -> Iterator[Row]:
        (boot, _, stock_sympy), (answer, _, sympy) = self.starts(True)
        yield _timed("a link to a sum, until its answer shows", boot, answer, 0.45, 0.25)
        boot, polygon, opening = map(
            median,
            self.in_turns(
                lambda page: measures.stock_start(page, self.stock, False).seconds,
                lambda page: measures.polygon_start(page, self.ours),
                lambda page: measures.opening_start(page, self.ours),
            ),
        )
        yield _timed("a link to a 10-gon", boot, polygon, 0.45, 0.25)
        yield [
            "an opening example",
            report.duration(boot),
            report.duration(opening),
            f"{opening / boot:.2f}×",
            "",
            "",
        ]
        yield _timed("first irrational parameter", stock_sympy, sympy, 0.5, 0.3)

    def throttled(self) -> Iterator[Row]:
        self.stock.rate = self.ours.rate = _TEN_MEGABITS
        stock, ours = self.starts(False)
        self.stock.rate = self.ours.rate = 0
        yield _timed("a link to a sum, at 10 Mbit/s", stock[0], ours[0], 1)

    def download(self) -> Iterator[Row]:
        hosts = ("a host that gzips", True, 4.9), ("a host that compresses nothing", False, 6.5)
        for host, compressing, limit in hosts:
            self.stock.compressing = self.ours.compressing = compressing
            stock = self.once(lambda page: measures.stock_start(page, self.stock, False)).size
            ours = self.once(lambda page: measures.our_start(page, self.ours, False)).size
            target = _verdict(f"{limit} MB", ours <= limit * 10**6)
            name = f"download up to a sum's answer, from {host}"
            yield [name, report.size(stock), report.size(ours), f"{ours / stock:.2f}×", target, ""]
        self.stock.compressing = self.ours.compressing = True

    def pasted(self) -> Iterator[Row]:
        self.stock.rate = self.ours.rate = _TEN_MEGABITS
        stock, ours = self.in_turns(
            lambda page: measures.stock_start(page, self.stock, False).seconds,
            lambda page: course.figure_seen(page, self.ours),
        )
        self.stock.rate = self.ours.rate = 0
        name = "a pasted frame at 10 Mbit/s, until its figure is seen"
        yield _timed(name, median(stock), median(ours), 0.1)

    def frames(self) -> Iterator[Row]:
        """Here the baseline is one frame of our own."""
        one, six = self.in_turns(
            lambda page: course.all_answered(page, self.ours, 1),
            lambda page: course.all_answered(page, self.ours, 6),
        )
        (time, size), (times, sizes) = (map(median, zip(*runs, strict=True)) for runs in (one, six))
        yield _timed("six visible frames against one, until all answer", time, times, 2, 1.3)
        if size:
            shown = [report.size(size), report.size(sizes), f"{sizes / size:.2f}×"]
            yield ["their memory against one", *shown, _verdict("2×", sizes <= 2 * size), ""]

    def drag(self) -> Iterator[Row]:
        yield from self.moves("dragging a vertex of a 10-gon", measures.drag)
        yield from self.moves("dragging the corner of a right triangle", measures.drag_triangle)
        yield from self.moves("dragging the apex in Theorem 1", measures.drag_cones)

    def slider(self) -> Iterator[Row]:
        yield from self.moves("sweeping t in a polynomial of 13 terms", measures.sweep_line)
        yield from self.moves("sweeping the dilation of a triangle", measures.sweep_dilate)

    def moves(
        self, gesture: str, measure: Callable[[Page, Link], list[list[float]]]
    ) -> Iterator[Row]:
        runs = [self.once(lambda page: measure(page, self.ours)) for _ in range(_RUNS)]
        for i, stage in enumerate(("laid out", "painted")):
            slow = median(quantiles([pair[i] for pair in run], n=20)[-1] for run in runs)
            usual = median(pair[i] for run in runs for pair in run)
            targets = (_verdict(f"{t} ms", slow <= t / 1000) for t in (25, 16))
            name = f"{gesture}, until {stage}: 95th percentile (median)"
            yield [name, "", f"{report.duration(slow)} ({report.duration(usual)})", "", *targets]

    def change(self) -> Iterator[Row]:
        for name, cents in (("a dollar", 100), ("10^100 cents", 10**100)):
            seconds = self.repeated(partial(measures.change, cents=cents))
            met = _verdict("0.2 s", seconds < 0.2)
            yield [
                f"change for {name}, once Python is up",
                "",
                report.duration(seconds),
                "",
                met,
                "",
            ]

    def memory(self) -> Iterator[Row]:
        sizes = self.once(lambda page: measures.memory(page, self.ours))
        growth = sizes[-1] / sizes[0]
        name = f"memory after a warm-up, then {measures.EDITS // 2:,} and {measures.EDITS:,} edits"
        flat = _verdict("flat, to 5%", growth < 1.05)
        yield [name, "", ", ".join(map(report.size, sizes)), f"{growth:.2f}×", flat, ""]


def main(names: list[str]) -> None:
    jobs = {name: getattr(Bench, name) for name in _JOBS}
    if set(names) - set(jobs):
        raise SystemExit(f"The page's jobs are {', '.join(jobs)}.")
    rows: list[Row] = []
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        measures.lay_out_stock(Path(folder))
        with hosting(Path(folder)) as stock, hosting(DIST) as ours:
            bench = Bench(playwright, stock, ours)
            version = bench.once(lambda page: page.context.browser and page.context.browser.version)
            for name in names or jobs:
                print(f"Measuring the page: {name} …", file=sys.stderr, flush=True)
                rows += jobs[name](bench)
    print(f"Chromium {version}, empty cache, median of {_RUNS}.\n\n{report.table(_HEADER, rows)}\n")


if __name__ == "__main__":
    main(sys.argv[1:])
