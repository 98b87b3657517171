"""A file as the parameters of a view."""

from carlitz.documents.declaration import View
from carlitz.errors import InputError
from carlitz.formats.decoding import decode
from carlitz.reading import Reading, reading_of


def opened(
    view: View, data: bytes, filename: str, format: str | None, encoding: str | None = None
) -> Reading:
    if not view.reads:
        raise InputError(f"{view.name} reads no file")
    return reading_of(decode(data, encoding), filename, format, system="system" in view.reads)
