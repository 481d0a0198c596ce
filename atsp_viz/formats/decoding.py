"""From bytes to text, however the file was saved."""

import codecs
import re
import zlib

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import MAX_FILE_BYTES, check_file_size
from atsp_viz.formats.numerals import quoted

_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16",
    "cp1252": "Western European (Windows)",
    "cp1250": "Central European (Windows)",
    "cp1251": "Cyrillic (Windows)",
    "cp1253": "Greek (Windows)",
    "cp1254": "Turkish (Windows)",
    "cp1257": "Baltic (Windows)",
    "cp1255": "Hebrew (Windows)",
    "cp1256": "Arabic (Windows)",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (GB 18030)",
    "cp950": "Chinese (Big5)",
    "cp949": "Korean (Windows)",
    "mac_roman": "Western European (Mac)",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# A few names are too little for a statistical detector, so first look for one language that spells them all.
_LATIN_ALPHABETS = [
    ("cp1252", "äöüßé"),
    ("cp1252", "àâæçéèêëîïôùûüÿœ"),
    ("cp1252", "áéíóúñüãõâêôçà"),
    ("cp1252", "åäöæøé"),
    ("cp1250", "ąćęłńóśźż"),
    ("cp1252", "àèéìòù"),
    ("cp1250", "áäčďéěíĺľňóôřšťúůýž"),
    ("cp1250", "áéíóöőúüű"),
    ("cp1250", "ăâîşţ"),
    ("cp1254", "çğıİöşüâ"),
    ("cp1252", "àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþß"),
]
_SIGNS = "€°–—’‘“”„…×·\u00a0"
_OTHER_SCRIPTS = {
    "cp1251": re.compile(r"[А-ЯЁЄІЇҐЎ]?[а-яёєіїґў]+|[А-ЯЁЄІЇҐЎ]+"),
    "cp932": re.compile(r"[A-Za-z]*[\u3041-\u30ff\u4e00-\u9fff]+"),
}
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding=["']([\w-]{1,20})""")
_SAMPLE_BYTES = 20_000
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as .xlsx or CSV",
    b"%PDF": "a PDF. Paste the graph as text",
    b"\x89PNG": "a picture. Draw the graph, or type its arcs",
    b"\xff\xd8\xff": "a picture. Draw the graph, or type its arcs",
    b"{\\rtf": "rich text. Save it as plain text",
}


def gunzip(data: bytes) -> bytes:
    """TSPLIB and DIMACS files are handed out gzipped."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    inflater = zlib.decompressobj(zlib.MAX_WBITS | 16)
    try:
        unpacked = inflater.decompress(data, MAX_FILE_BYTES + 1)
    except zlib.error:
        raise InputError("The gzip file is damaged.") from None
    check_file_size(len(unpacked))
    if not inflater.eof:
        raise InputError("The gzip file is cut off.")
    return unpacked


def decode(data: bytes, draft: Draft) -> str:
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"This is {what}.")
    if data.isascii() and b"\0" not in data and draft.options.encoding is None:
        return data.decode()
    certain = _unicode_form(data)
    encoding = draft.choose("encoding", "Encoding", certain or _code_page(data), _ENCODINGS)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(f"There is no text encoding called {quoted(encoding)}.") from None
    except ValueError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"The text is not valid {encoding}. Choose another encoding.", line) from None
    if not certain and draft.options.encoding is None:
        draft.note(f"The text is not UTF-8. It was read as {_ENCODINGS.get(encoding, encoding)}.")
    return text


def tidy(text: str) -> str:
    """One kind of line end, and no byte-order marks, end-of-file marks or padding."""
    text = text.replace("\ufeff", "").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("This is not a text file or an .xlsx workbook, so it holds no graph to read.")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:400].rstrip(b"\0")
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > len(start) / 6 > start[1 - offset :: 2].count(0):
            return encoding
    if data.startswith(codecs.BOM_UTF8) or _decoded(data, "utf-8") is not None:
        return "utf-8"
    # A stray byte in UTF-8 is an error to report, and no reason to garble every other name.
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return "utf-8" if len(text) - len(text.encode("ascii", "ignore")) - broken > 3 * broken else None


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except (ValueError, LookupError):
        return None


def _code_page(data: bytes) -> str:
    if (declared := _DECLARED.match(data)) and _decoded(data, declared[1].decode()) is not None:
        return declared[1].decode()
    lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(lines)[:_SAMPLE_BYTES].rpartition(b"\n")[0] if len(lines) > 200 else b"\n".join(lines)
    for encoding, alphabet in _LATIN_ALPHABETS:
        words = _foreign_words(sample, encoding)
        if words is not None and all(_is_latin(word, alphabet + alphabet.upper()) for word in words):
            return encoding
    for encoding, pattern in _OTHER_SCRIPTS.items():
        words = _foreign_words(sample, encoding)
        if words and all(map(pattern.fullmatch, words)):
            return encoding
    from charset_normalizer import from_bytes

    best = from_bytes(sample[:_SAMPLE_BYTES], cp_isolation=list(_ENCODINGS)[2:]).best()
    return best.encoding if best else "latin-1"


def _foreign_words(sample: bytes, encoding: str) -> set[str] | None:
    text = _decoded(sample[:_SAMPLE_BYTES], encoding)
    if text is None:
        return None
    spaced = text.translate(dict.fromkeys(map(ord, _SIGNS), " "))
    return {word for word in _WORD.findall(spaced) if not word.isascii()}


def _is_latin(word: str, alphabet: str) -> bool:
    accented = [letter for letter in word if not letter.isascii()]
    return all(letter in alphabet for letter in accented) and (len(accented) < len(word) or len(word) == 1)
