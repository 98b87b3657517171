"""A host that compresses as GitHub Pages does, or not at all, counts bytes, and can be slow."""

import gzip
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from threading import Lock

from tools.server import Handler, serving
from tools.steps import files_in

_PACKET = 16_384
_PACKED_ALREADY = (".bin", ".zip", ".whl", ".woff2")


@dataclass
class Link:
    """``rate`` is in bytes a second, shared by all connections; 0 is as fast as loopback goes."""

    address: str = ""
    sent: int = 0
    rate: float = 0
    isolated: bool = False
    compressing: bool = True


@contextmanager
def hosting(folder: Path) -> Iterator[Link]:
    link, wire = Link(), Lock()
    free_at = 0.0
    bodies = {}
    for file in files_in(folder):
        plain = file.read_bytes()
        gzipped = None if file.suffix in _PACKED_ALREADY else gzip.compress(plain, 6)
        bodies[f"/{file.relative_to(folder).as_posix()}"] = plain, gzipped

    class Compressing(Handler):
        def do_GET(self) -> None:
            path = self.path + "index.html" * self.path.endswith("/")
            if path not in bodies:
                self.send_error(404)
                return
            plain, gzipped = bodies[path]
            data = gzipped if gzipped and link.compressing else plain
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(path))
            self.send_header("Content-Length", str(len(data)))
            if data is gzipped:
                self.send_header("Content-Encoding", "gzip")
            if link.isolated:  # a browser measures memory only for an isolated page
                self.send_header("Cross-Origin-Opener-Policy", "same-origin")
                self.send_header("Cross-Origin-Embedder-Policy", "require-corp")
            self.end_headers()
            step = _PACKET if link.rate else len(data) + 1
            for start in range(0, len(data), step):
                self._transmit(data[start : start + step])

        def _transmit(self, packet: bytes) -> None:
            nonlocal free_at
            with wire:
                link.sent += len(packet)
                if link.rate:
                    # A little credit makes up for sleeps that run over.
                    free_at = max(free_at, time.monotonic() - 0.005) + len(packet) / link.rate
                due = free_at
            time.sleep(max(due - time.monotonic(), 0))
            self.wfile.write(packet)

    with serving(folder, handler=Compressing) as link.address:
        yield link
