"""Bytes to text."""

import codecs
import re
import unicodedata
from contextlib import suppress

from rhs.intake.limits import unreadable

BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
SAMPLE = 200_000
SAVE_AGAIN = "Save the file as CSV UTF-8."
# Any bytes decode as Windows-1252. These are the traces of another code page read that way:
# runs of accented letters (Cyrillic, Asian), and what å, ä and ö become from Mac and DOS files.
OTHER_CODE_PAGE = re.compile(r"[^\x00-\x7f\xa0]{4}|[a-z][ŠŒ†‡ƒ‰„]|[a-z][š”][a-z]{1,}")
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
    try:
        text.encode("latin-1")  # Then it has no combining accent, and the slow step is needless.
    except UnicodeEncodeError:
        return unicodedata.normalize("NFC", text)
    return text


def _decode(content: bytes, file: str, declared: str | None) -> str:
    encoding = marked_encoding(content)
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        if encoding or (0xC3 in content and UTF8_LETTER.search(content)):
            message = f"The file mixes two encodings, or is damaged. Retype this line. {SAVE_AGAIN}"
            raise unreadable(file, message, line) from None
    if declared:
        with suppress(LookupError, UnicodeError):
            return content.decode(declared)
    # Latin-1 is far quicker to decode, and differs only in these bytes.
    differing = content.translate(None, bytes([*range(0x80), *range(0xA0, 0x100)]))
    text = content.decode("cp1252" if differing else "latin-1", errors="replace")
    if "\ufffd" in text or OTHER_CODE_PAGE.search(text, 0, SAMPLE):
        message = f"The encoding is not UTF-8, UTF-16 or Windows-1252. {SAVE_AGAIN}"
        raise unreadable(file, message, line)
    return text


def marked_encoding(content: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for zeros, encoding in [(start[1::2], "utf-16-le"), (start[::2], "utf-16-be")]:
        if zeros.count(0) > 0.7 * len(zeros):
            return encoding
    return None
