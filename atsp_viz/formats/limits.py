"""Limits that readers check as early as they can, before the graph is built."""

from atsp_viz.errors import InputError
from atsp_viz.graph.builder import MAX_ARCS, MAX_VERTICES

MAX_FILE_BYTES = 10 * 2**20
MAX_UNPACKED_BYTES = 50 * 2**20
MAX_NESTING = 100


def check_file_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(f"The file is larger than {MAX_FILE_BYTES >> 20} MB, which is the limit.")


def check_unpacked_size(size: int, what: str) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(
            f"The {what} unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB, which is the limit."
        )


def check_vertices(number: int, line: int | None = None) -> None:
    if number > MAX_VERTICES:
        raise InputError(f"The graph has more than {MAX_VERTICES:,} vertices, which is the limit.", line)


def check_arcs(number: int, line: int | None = None) -> None:
    if number > MAX_ARCS:
        raise InputError(f"The graph has more than {MAX_ARCS:,} arcs, which is the limit.", line)


def check_nesting(depth: int, line: int | None = None) -> None:
    if depth > MAX_NESTING:
        raise InputError(f"The file is nested more than {MAX_NESTING} deep, which is the limit.", line)
