"""The rows of an .xlsx workbook."""

import re
import warnings
from contextlib import closing
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_unpacked_size, check_vertices
from atsp_viz.formats.numerals import quoted
from atsp_viz.formats.tables.rows import Row, check_row_count, filled
from atsp_viz.formats.tables.splitting import split_rows
from atsp_viz.prose import listing

_NO_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_MARGIN = 20  # columns for labels and notes
_LAST_ROW = 1_048_576


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def workbook_rows(data: bytes, draft: Draft) -> list[Row]:
    from openpyxl import load_workbook

    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            with closing(load_workbook(BytesIO(data), read_only=True, data_only=True)) as workbook:
                rows = _chosen_sheet(workbook, draft)
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise
        raise InputError("The workbook is damaged and cannot be opened. Save it again, or as CSV.") from None
    if rows and all(len(filled(row)) == 1 for row in rows):
        # Text pasted into one column.
        return split_rows("\n".join(filled(row)[0] for row in rows), draft)
    return rows


def _check_archive(data: bytes) -> None:
    with ZipFile(BytesIO(data)) as archive:
        check_unpacked_size(sum(item.file_size for item in archive.infolist()), "workbook")
        sheets = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
        if not sheets:
            raise InputError(
                "This is an archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV."
            )
        for name in sheets:
            sheet = archive.read(name)
            check_row_count(sheet.count(b"</row>"))
            if any(
                b't="str"' not in sheet[sheet.rfind(b"<c ", 0, m.start()) : m.start()]
                for m in _NO_RESULT.finditer(sheet)
            ):
                raise InputError(
                    "The workbook has formulas that were never calculated. "
                    "Open it in a spreadsheet program and save it again."
                )


def _chosen_sheet(workbook: Any, draft: Draft) -> list[Row]:
    sheets = {sheet.title: sheet for sheet in workbook.worksheets}
    if draft.options.sheet is not None and draft.options.sheet not in sheets:
        raise InputError(
            f"There is no sheet {quoted(draft.options.sheet)}. There are {listing(map(quoted, sheets))}."
        )
    visible = [name for name, sheet in sheets.items() if sheet.sheet_state == "visible"]
    read: dict[str, list[Row]] = {}
    for name in [draft.options.sheet] if draft.options.sheet else visible:
        read[name] = _rows(sheets[name])
        if sum(len(filled(row)) > 1 for row in read[name]) > 1:  # more than a cover sheet
            break
    else:
        name = max(read, key=lambda title: len(read[title]))
    if len(sheets) > 1:
        draft.choose("sheet", "Sheet", name, {title: title for title in sheets})
        draft.note(f"The sheet {quoted(name)} was read.")
    return read[name]


def _rows(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()  # some programs state a wrong size
    rows = []
    for number, values in zip(range(1, _LAST_ROW + 1), sheet.iter_rows(values_only=True), strict=False):
        if values.count(None) < len(values):
            cells = [_text(value) for value in values]
            while cells and not cells[-1]:
                cells.pop()
            check_vertices(len(cells) - _MARGIN, number)
            rows.append(Row(number, cells))
    width = max((len(row.cells) for row in rows), default=0)
    if width * len(rows) > 5_000_000:
        raise InputError("The sheet has more cells than a graph within the limits can fill.")
    return [row._replace(cells=row.cells + [""] * (width - len(row.cells))) for row in rows]


def _text(value: object) -> str:
    # A spreadsheet shows 15 digits, so 0.1 + 0.2 is 0.3 there.
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value).strip()
