"""One change to Pyodide's WebAssembly, which leaves all that it computes as it is.

Chromium optimizes Python's interpreter loop very early, and guesses the targets of its indirect
calls from the little that it has seen. Each wrong guess throws the optimized loop away, and to
compile it again takes a core for a third of a second. That happens about three times, the last of
them in the first drag. In a function that catches exceptions, a wrong guess costs only a plain
call. So the loop gets a ``try`` that is never entered, of the kind that Pyodide has elsewhere.

To see whether this is still needed, start Chromium with ``--js-flags=--trace-deopt``.
"""

from collections.abc import Iterator

_LOOP = b"_PyEval_EvalFrameDefault"

_HEADER = 8
_IMPORTS, _EXPORTS, _CODE = 2, 7, 10
_FUNCTION, _TABLE, _MEMORY, _GLOBAL, _TAG = range(5)
_ZERO, _IF, _TRY = b"\x41\x00", b"\x04\x40", b"\x06\x40"
_CALL, _DROP, _CATCH_ALL, _END = b"\x10", b"\x1a", b"\x19", b"\x0b"


def with_steady_loop(module: bytes) -> bytes:
    sections = dict(_sections(module))
    index = dict(_exports(sections[_EXPORTS]))[_LOOP]
    code = _Reader(sections[_CODE])
    bodies = [code.block() for _ in range(code.number())]
    place = index - sum(kind == _FUNCTION for kind in _imports(sections[_IMPORTS]))

    loop = _Reader(bodies[place])
    loop.skip(2 * loop.number())  # its local variables, as pairs of a count and a type
    call = 3 * _ZERO + _CALL + _number(index) + _DROP  # a try with nothing in it would be ignored
    never = _ZERO + _IF + _TRY + call + _CATCH_ALL + _END + _END
    bodies[place] = loop.data[: loop.at] + never + loop.data[loop.at :]

    changed = _number(len(bodies)) + b"".join(map(_block, bodies))
    return module[:_HEADER] + b"".join(
        _number(kind) + _block(changed if kind == _CODE else data)
        for kind, data in _sections(module)
    )


class _Reader:
    def __init__(self, data: bytes) -> None:
        self.data, self.at = data, 0

    def number(self) -> int:
        """Seven bits to a byte, the lowest first. The eighth bit says that more follow."""
        byte = self.data[self.at]
        self.at += 1
        return byte if byte < 128 else byte - 128 + (self.number() << 7)

    def skip(self, numbers: int) -> None:
        for _ in range(numbers):
            self.number()

    def block(self) -> bytes:
        size = self.number()
        self.at += size
        return self.data[self.at - size : self.at]


def _number(n: int) -> bytes:
    return bytes([n]) if n < 128 else bytes([128 + n % 128]) + _number(n >> 7)


def _block(data: bytes) -> bytes:
    return _number(len(data)) + data


def _sections(module: bytes) -> Iterator[tuple[int, bytes]]:
    reader = _Reader(module[_HEADER:])
    while reader.at < len(reader.data):
        yield reader.number(), reader.block()


def _exports(section: bytes) -> Iterator[tuple[bytes, int]]:
    """The name and the index of each."""
    reader = _Reader(section)
    for _ in range(reader.number()):
        name, _, index = reader.block(), reader.number(), reader.number()
        yield name, index


def _imports(section: bytes) -> Iterator[int]:
    """The kind of each. Imported functions have the first indices."""
    reader = _Reader(section)
    for _ in range(reader.number()):
        _, _, kind = reader.block(), reader.block(), reader.number()
        reader.skip({_FUNCTION: 1, _TABLE: 1, _MEMORY: 0, _GLOBAL: 2, _TAG: 2}[kind])
        if kind in (_TABLE, _MEMORY):
            reader.skip(1 + reader.number() % 2)  # its least size, and perhaps its greatest
        yield kind
