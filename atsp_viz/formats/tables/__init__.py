"""Edge lists and matrices, whether typed, saved as CSV or kept in a workbook."""

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.tables.edge_list import read_edge_list
from atsp_viz.formats.tables.matrix import read_matrix
from atsp_viz.formats.tables.matrix_shape import find_matrix
from atsp_viz.formats.tables.rows import Row, without_margins, without_title
from atsp_viz.formats.vocabulary import names_an_arc


def read_table(rows: list[Row], draft: Draft) -> str:
    """Read the rows as what they look like, and return that format's name."""
    rows = without_title(without_margins(rows), draft)
    if not rows:
        raise InputError("There are no arcs here. Write one a line, as in: A -> B: 3")
    is_list = draft.options.format == "edge-list" or (
        not draft.options.format and names_an_arc(rows[0].cells)
    )
    matrix = None if is_list else find_matrix(rows, draft)
    if matrix:
        read_matrix(matrix, draft)
        return "matrix"
    read_edge_list(rows, draft)
    return "edge-list"
