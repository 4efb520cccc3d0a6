"""Bytes to text."""

import codecs
import re
import unicodedata
from contextlib import suppress

import numpy as np

from rhs.intake.limits import unreadable

BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
CHUNK = 2**18  # Small enough for the processor's cache.
SAVE_AGAIN = "Save the file as CSV UTF-8."
# Any bytes decode as Windows-1252. These are the traces of another code page read that way:
# runs of accented letters (Cyrillic, Asian), and what å, ä and ö become from Mac and DOS files.
FROM_MAC_OR_DOS = re.compile(r"[ŠŒ†‡ƒ‰„](?<=[a-z].)|[š”](?<=[a-z].)[a-z]")
# å, ä, ö and their like in UTF-8, in a file that as a whole is not UTF-8.
UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
INVISIBLE = {"\r": "\n", "\x00": "", "\ufeff": "", "\u200b": ""}
WIDE_SPACES = "\xa0\u2007\u2009\u202f"


def decode(content: bytes, file: str, declared: str | None = None) -> str:
    """The text of a file, with one kind of line end, space and accent.

    An encoding that the file declares serves unless it is Unicode, as it may be once saved again.
    """
    text = _decode(content, file, declared)
    if "\r" in text:  # One character is found far faster than two.
        text = text.replace("\r\n", "\n")
    for old, new in (INVISIBLE | dict.fromkeys(WIDE_SPACES, " ")).items():
        if old in text:
            text = text.replace(old, new)
    return text


def _composed(text: str) -> str:
    try:
        text.encode("latin-1")  # Then it has no combining accent, and the slow step is needless.
    except UnicodeEncodeError:
        return unicodedata.normalize("NFC", text)
    return text


def _decode(content: bytes, file: str, declared: str | None) -> str:
    encoding = marked_encoding(content)
    try:
        if not encoding:  # An error copies all that it was given, so the start is tried first.
            codecs.utf_8_decode(content[:CHUNK])
        return _composed(content.decode(encoding or "utf-8"))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        if encoding or (0xC3 in content and UTF8_LETTER.search(content)):
            message = f"The file mixes two encodings, or is damaged. Retype this line. {SAVE_AGAIN}"
            raise unreadable(file, message, line) from None
    if declared:
        with suppress(LookupError, UnicodeError):
            return content.decode(declared)
    is_latin_1, has_run = _survey(content)  # Latin-1 is far quicker to decode.
    text = content.decode("latin-1" if is_latin_1 else "cp1252", errors="replace")
    if has_run or (not is_latin_1 and ("\ufffd" in text or FROM_MAC_OR_DOS.search(text))):
        message = f"The encoding is not UTF-8, UTF-16 or Windows-1252. {SAVE_AGAIN}"
        raise unreadable(file, message, line)
    return text


def _survey(content: bytes) -> tuple[bool, bool]:
    """Whether Windows-1252 and Latin-1 agree on all the bytes, and whether four accents stand in a row."""
    is_latin_1, has_run, values = True, False, np.frombuffer(content, dtype=np.uint8)
    for start in range(0, len(values), CHUNK):
        chunk = values[start : start + CHUNK + 3]
        accents = (chunk >= 0x80) & (chunk != 0xA0)
        pairs = accents[1:] & accents[:-1]
        is_latin_1 &= not (accents & (chunk < 0xA0)).any()
        has_run |= bool((pairs[2:] & pairs[:-2]).any())
    return is_latin_1, has_run


def marked_encoding(content: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for zeros, encoding in [(start[1::2], "utf-16-le"), (start[::2], "utf-16-be")]:
        if zeros.count(0) > 0.7 * len(zeros):
            return encoding
    return None
