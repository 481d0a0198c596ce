"""From text to rows of cells."""

import csv
import re
import unicodedata
from collections.abc import Iterator

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.numerals import is_numeric, quoted
from atsp_viz.formats.tables.arrows import arrow_rows, has_arrow, mend_numbered_names
from atsp_viz.formats.tables.rows import Row, check_row_count

_DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
_COMMENT = re.compile(r"#|%|//")
_QUOTED = re.compile(r'"[^"]*"')
_WORD = re.compile(r""""((?:[^"]|"")*)"|“([^“”]*)”|(\S+)""")
_DECLARED = re.compile(r'"?sep=(.)"?', re.IGNORECASE)
_NETWORKX_DATA = re.compile(r"\s\{(?:.{0,200}?'weight': ([^,}]{1,40}))?[^{}]{0,200}\}$")
_SAMPLED = 60

Line = tuple[int, str]


def split_rows(text: str, draft: Draft) -> list[Row]:
    lines = _content_lines(
        unicodedata.normalize("NFC", text)
    )  # so that a name is one vertex however it is typed
    declared = _DECLARED.fullmatch(lines[0][1].strip()) if lines else None
    lines = lines[1:] if declared else lines
    typed = has_arrow(text)
    plain = [line for _, line in lines[:_SAMPLED] if not (typed and arrow_rows(0, line))]
    names = {mark: name for name, mark in _DELIMITERS.items()}
    name = draft.options.delimiter or (declared and names.get(declared[1])) or _likeliest_delimiter(plain)
    if name not in _DELIMITERS:
        raise InputError(f"There is no delimiter {quoted(name)}. Choose from {', '.join(_DELIMITERS)}.")
    if plain:
        draft.choose("delimiter", "Cells are split at", name, {name: name for name in _DELIMITERS})
    if name == "semicolon":
        draft.mark = draft.options.decimal or ","  # as in the locales that save CSV so
    rows = list(_rows(lines, _DELIMITERS[name], typed))
    check_row_count(len(rows))
    return mend_numbered_names(rows) if typed else rows


def _content_lines(text: str) -> list[Line]:
    lines = text.split("\n")
    check_row_count(len(lines) - lines.count("") - text.count("\n#"))
    numbered = [(number, line) for number, line in enumerate(lines, 1) if line and not line.isspace()]
    if "#" in text or "%" in text or "//" in text:
        numbered = [item for item in numbered if not _COMMENT.match(item[1].lstrip())]
    if "---" in text or "===" in text:
        numbered = [item for item in numbered if not _is_ruler(item[1])]
    return numbered


def _is_ruler(line: str) -> bool:
    """As under the header of a Markdown table."""
    return ("---" in line or "===" in line) and not line.strip(" \t|:+=-")


def _likeliest_delimiter(lines: list[str]) -> str:
    bare = [_QUOTED.sub("q", line[:2000]).split(" #")[0].strip(" ") for line in lines]
    for name, mark in _DELIMITERS.items():
        having = [line for line in bare if mark in line.removesuffix(";")]
        if mark == "," and having and all(map(_has_only_decimal_commas, having)):
            continue
        # A title or a size line may lack the delimiter.
        if having and (2 * len(having) >= len(bare) or len(having) >= len(bare) - 2 >= 2):
            return name
    return "space"


def _has_only_decimal_commas(line: str) -> bool:
    words = line.split()
    return len(words) > 1 and all(is_numeric(word) for word in words if "," in word)


def _rows(lines: list[Line], delimiter: str, typed: bool) -> Iterator[Row]:
    remaining = iter(lines)
    for number, line in remaining:
        if "#" in line and '"' not in line:
            line = re.split(r"[ \t]#(?:\s|$)", line)[0]
        if typed and (arcs := arrow_rows(number, line)):
            yield from arcs
            continue
        if delimiter != " " and '"' in line:
            yield Row(number, _csv_cells(number, line, remaining, delimiter))
            continue
        cells = _cells(line, delimiter)
        if len(cells) == 1:
            # People who type change delimiter from line to line.
            others = (_cells(line, other) for other in _DELIMITERS.values())
            retried = next((other for other in others if _could_be_data(other)), cells)
            if number != lines[0][0] or _recur(retried[:2], lines[1:_SAMPLED]):  # else it is a title
                cells = retried
        if typed and any(map(has_arrow, cells)) and not (len(cells) > 2 and is_numeric(cells[-1])):
            _refuse_unless_tabular(number, line, lines[0][1], delimiter)
        yield Row(number, cells)


def _refuse_unless_tabular(number: int, line: str, first: str, delimiter: str) -> None:
    if delimiter == " " or has_arrow(first) or first.count(delimiter) != line.count(delimiter):
        raise InputError(f"{quoted(line.strip())} is not an arc. Write it as in: A -> B: 3", number)


def _recur(names: list[str], lines: list[Line]) -> bool:
    return names[0].isdecimal() or any(
        not set(names).isdisjoint(re.split(r"[\s,;|]", line)) for _, line in lines
    )


def _could_be_data(cells: list[str]) -> bool:
    return (len(cells) == 3 and is_numeric(cells[2])) or (len(cells) == 2 and all(map(str.isdecimal, cells)))


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter != ";":
        line = line.rstrip(" ").removesuffix(";")
    if delimiter == "\t" and line.count("\t") == 1 and _could_be_data(line.split()):
        return line.split()  # tabs and spaces mixed
    if delimiter != " ":
        return _stripped(line, delimiter)
    if line.endswith("}") and (data := _NETWORKX_DATA.search(line)):
        line = f"{line[: data.start()]} {data[1] or ''}"
    if '"' not in line and "“" not in line:
        return line.split()
    return [straight.replace('""', '"') or curly or word for straight, curly, word in _WORD.findall(line)]


def _stripped(line: str, delimiter: str) -> list[str]:
    return list(map(str.strip, line.split(delimiter)))


def _csv_cells(number: int, line: str, remaining: Iterator[Line], delimiter: str) -> list[str]:
    """A quoted cell may go on over the next lines."""

    def source() -> Iterator[str]:
        yield f"{line}\n"
        yield from (f"{text}\n" for _, text in remaining)
        raise InputError("A quotation mark is opened here and never closed.", number)

    try:
        return [
            cell.strip() for cell in next(csv.reader(source(), delimiter=delimiter, skipinitialspace=True))
        ]
    except csv.Error:
        raise InputError("A quoted cell starts here and is far too long.", number) from None
