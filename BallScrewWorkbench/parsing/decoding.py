"""Reads a user's text file, however Windows or a spreadsheet saved it."""

import codecs
import os
import re
import stat
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from .limits import MEGABYTE

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
ZIP = b"PK\x03\x04"
OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_STRAY_BYTES = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)
}
_SAMPLE = 4096


def read_text_file(path: str | os.PathLike[str], most_bytes: int) -> str:
    return decode_text(read_bytes(path, most_bytes), path)


def decode_text(data: bytes, path: str | os.PathLike[str]) -> str:
    """The file's text, with line feeds for line ends."""
    if data.startswith((ZIP, OLD_WORKBOOK)):
        raise InputError(
            tr("{path} is a workbook or an archive, but a text file is needed.", path=path)
        )
    text = _decode(data, path)
    if text is None or "\0" in text or re.search(r"[\x01-\x08\x0e-\x19]", text[:_SAMPLE]):
        raise InputError(tr("{path} is not a text file, or it is damaged.", path=path))
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text


def read_bytes(path: str | os.PathLike[str], most_bytes: int) -> bytes:
    try:
        status = Path(path).stat()
        if status.st_size <= most_bytes:
            with Path(path).open("rb") as file:
                # A pipe tells no size.
                data = file.read(-1 if stat.S_ISREG(status.st_mode) else most_bytes + 1)
            if len(data) <= most_bytes:
                return data
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(tr("Cannot read {path}: {cause}.", path=path, cause=cause)) from error
    raise InputError(
        tr("{path} is larger than the limit of {size} MB.", path=path, size=most_bytes // MEGABYTE)
    )


def _decode(data: bytes, path: str | os.PathLike[str]) -> str | None:
    encoding = _encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeError:
        if encoding != "utf-8":
            return None
    # A UTF-8 file may hold a few bytes pasted from Windows; more of them mean a Windows file.
    text = data.decode("utf-8", "surrogateescape")
    sound = len(text.encode("utf-8", "ignore")) - len(text.encode("ascii", "ignore"))
    if sound // 2 >= len(data) - len(text.encode("utf-8", "ignore")):
        return text.translate(_STRAY_BYTES)
    if b"\0" not in data and re.search(rb"[\xa1-\xff]{4}", data):
        raise InputError(
            tr("{path} is in a code page other than Windows-1252. Save it as UTF-8.", path=path)
        )
    return data.decode("cp1252", "replace")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the empty half of each Latin letter.
    sample = data[:_SAMPLE]
    for empty_half, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        if empty_half.count(0) > len(sample) // 4:
            return encoding
    return "utf-8"
