"""Polygons from files."""

import os
from pathlib import Path
from typing import NamedTuple

from carlitz import limits
from carlitz.errors import InputError, quote
from carlitz.formats import cdd, json_files, latte, normaliz, plain_text
from carlitz.formats.decoding import decode, require_size, tidy
from carlitz.formats.detection import FORMATS, detect, known_format, looks_like_file
from carlitz.polygon import Polygon

__all__ = ["FORMATS", "Reading", "looks_like_file", "read", "read_bytes", "read_path", "read_text"]

_READERS = {
    "csv": plain_text.read,
    "json": json_files.read,
    "latte": latte.read_inequalities,
    "latte-vrep": latte.read_vertices,
    "cdd": cdd.read,
    "normaliz": normaliz.read,
}


class Reading(NamedTuple):
    """A file as text for Polygon: ``vertices`` and perhaps ``rays``, or ``inequalities``.

    ``description`` tells the user which reading was taken.
    """

    parameters: dict[str, str]
    description: str
    format: str

    def polygon(self) -> Polygon:
        if "inequalities" in self.parameters:
            return Polygon.from_inequalities(self.parameters["inequalities"])
        return Polygon(self.parameters["vertices"], self.parameters.get("rays", ()))


def read(
    path: str | os.PathLike[str], *, format: str | None = None, encoding: str | None = None
) -> Polygon:
    """The polygon in a CSV, text, JSON, LattE, cdd or Normaliz file.

    ``format`` is "csv", "json", "latte", "latte-vrep", "cdd" or "normaliz", and by default is
    told from the content and the name. LattE's two forms look alike, so a file is taken for
    inequalities unless its name has ``.vrep``. UTF-8 and UTF-16 need no ``encoding``.
    """
    return read_path(path, format=format, encoding=encoding).polygon()


def read_path(
    path: str | os.PathLike[str], *, format: str | None = None, encoding: str | None = None
) -> Reading:
    file = as_path(path)
    try:
        if file.is_dir():
            raise InputError(f"{quote(str(file))} is a folder, not a file")
        require_size(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(limits.FILE_BYTES + 1)  # a pipe has no size to check beforehand
    except FileNotFoundError:
        raise InputError(f"there is no file {quote(str(file))}") from None
    except OSError as error:
        raise InputError(f"cannot read {quote(str(file))}: {error.strerror}") from None
    return read_bytes(data, file.name, format=format, encoding=encoding)


def read_bytes(
    data: bytes, filename: str = "", *, format: str | None = None, encoding: str | None = None
) -> Reading:
    return read_text(decode(data, encoding), filename, format=format)


def read_text(text: str, filename: str = "", *, format: str | None = None) -> Reading:
    r"""What the content of a file says.

    >>> read_text("3 3\n0 1 0\n0 0 1\n4 -1 -2").parameters
    {'inequalities': 'x >= 0, y >= 0, x + 2y <= 4'}
    """
    text = tidy(text)
    if not text.strip():
        raise InputError("the file is empty")
    chosen = known_format(format) if format else detect(text, filename)
    return Reading(*_READERS[chosen](text), chosen)


def as_path(path: object) -> Path:
    name = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(name, str):
        raise InputError(f"expected the name of a file, not {type(path).__name__}", "path")
    try:
        usable = b"\0" not in os.fsencode(name)
    except UnicodeError:
        usable = False
    if not name or not usable:
        raise InputError(f"{quote(name)} cannot be the name of a file", "path")
    return Path(os.path.expanduser(name))  # noqa: PTH111 (Path's raises on an unknown user)
