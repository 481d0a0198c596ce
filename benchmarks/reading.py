"""How quickly files are read, and refused."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from atsp_viz import InputError
from atsp_viz.formats import read, read_file
from atsp_viz.formats.writers import WRITERS
from benchmarks.instances import full_matrix
from benchmarks.measuring import Row, timed
from tests.formats.test_bad_input import PAST_A_LIMIT


def loading(tsplib: Path | None) -> list[Row]:
    rows = []
    if tsplib:
        largest = max(tsplib.glob("*.atsp"), key=lambda path: path.stat().st_size)
        seconds = timed(partial(read_file, largest))[1]
        rows.append((f"reading {largest.stem}", "< 2 s", f"{seconds:.2f} s", seconds < 2))
    graphs, ratios = (full_matrix(100), full_matrix(300)), []
    for writer in WRITERS.values():
        files = [writer.write(graph).encode() for graph in graphs]
        small, large = (min(timed(partial(read, file))[1] for _ in range(3)) / len(file) for file in files)
        ratios.append(large / small)
    measured = f"{min(ratios):.2f}× to {max(ratios):.2f}× over {len(ratios)} formats"
    return [
        *rows,
        ("reading time a byte, 89,700 arcs against 9,900", "linear (≤ 2×)", measured, max(ratios) <= 2),
    ]


def refusing() -> list[Row]:
    def attempt(data: bytes | str) -> None:
        with suppress(InputError):
            read(data)

    slowest = max(timed(partial(attempt, make()))[1] for make, _ in PAST_A_LIMIT.values())
    return [
        (
            f"refusing input past a limit, slowest of {len(PAST_A_LIMIT)} kinds",
            "< 1 s",
            f"{slowest:.2f} s",
            slowest < 1,
        )
    ]
