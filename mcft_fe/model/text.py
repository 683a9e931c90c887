"""The one place where an input file becomes text."""

import codecs
from os import PathLike
from pathlib import Path

from mcft_fe.model.errors import InputError


def read_text(path: str | PathLike[str], largest_bytes: int) -> str:
    """The text of a file, however an editor or a spreadsheet encoded it, with LF line ends."""
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError(f"{file}: this is a folder; give the path of a file in it")
        with file.open("rb") as stream:
            content = stream.read(largest_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"{file}: no such file; check the name and the folder") from None
    except OSError as error:
        raise InputError(f"{file}: cannot be read ({error.strerror})") from None
    if len(content) > largest_bytes:
        raise InputError(
            f"{file}: larger than the limit of {largest_bytes / 1e6:g} MB; is it the right file?"
        )
    text = _decode(content)
    if text is None or "\0" in text:
        raise InputError(f"{file}: this is not a text file; save it as plain text in UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode(content: bytes) -> str | None:
    for encoding in _likely_encodings(content):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    return None


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    # Without a byte-order mark, UTF-16 shows in the zero half of its first letter.
    if content[1:2] == b"\0":
        return ("utf-16-le",)
    if content[:1] == b"\0":
        return ("utf-16-be",)
    return ("utf-8-sig", "cp1252")
