"""Lessons: Markdown files in which fenced blocks stand for players, charts and exercises."""

import os
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from atsp_viz.errors import InputError
from atsp_viz.formats import read, read_file
from atsp_viz.formats.decoding import decode, tidy
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.numerals import quoted, whole_number
from atsp_viz.graph import Digraph
from atsp_viz.lessons.exercises import exercise
from atsp_viz.lessons.facts import with_facts
from atsp_viz.lessons.glossary import with_terms
from atsp_viz.samples import sample_named

FOLDER_VARIABLE = "ATSP_VIZ_LESSONS"
CHARTS = ("bounds", "growth", "alpha")
_BUILT_IN = Path(__file__).parent / "texts"
_BLOCK = re.compile(r"^```[ \t]*(player|exercise|chart)[ \t]*\n(.*?)^```[ \t]*$", re.DOTALL | re.MULTILINE)
_TITLE = re.compile(r"^# +(.+)$", re.MULTILINE)
_KEYS = {
    "player": ("show", "sample", "file", "arcs", "step"),
    "exercise": ("kind", "seed"),
    "chart": ("show",),
}


class PlayerBlock(NamedTuple):
    graph: Digraph
    view: str
    step: int  # from 0


class ExerciseBlock(NamedTuple):
    kind: str
    seed: int

    @property
    def key(self) -> str:
        """What a browser stores once it is solved."""
        return f"{self.kind}/{self.seed}"


class ChartBlock(NamedTuple):
    name: str


Block = (
    str | PlayerBlock | ExerciseBlock | ChartBlock | InputError
)  # a faulty block spoils only its own place


@dataclass(frozen=True)
class Lesson:
    title: str
    blocks: tuple[Block, ...]

    @property
    def exercises(self) -> list[ExerciseBlock]:
        return [block for block in self.blocks if isinstance(block, ExerciseBlock)]


def lessons() -> dict[str, Lesson]:
    """By name: 01-tours.md is "tours". A lecturer's file replaces the built-in one of that name."""
    folders = [_BUILT_IN, *map(Path, filter(None, [os.environ.get(FOLDER_VARIABLE)]))]
    files = {
        re.sub(r"^\d+[a-z]?-", "", file.stem): file for folder in folders for file in folder.glob("*.md")
    }
    ordered = sorted(files.items(), key=lambda item: item[1].name)
    return {name: _lesson(file, file.stat().st_mtime_ns) for name, file in ordered}


@lru_cache(maxsize=64)
def _lesson(file: Path, _modified: int) -> Lesson:
    try:
        text = tidy(decode(file.read_bytes(), Draft()))
    except (OSError, InputError) as error:
        return Lesson(file.stem, (InputError(f"{file.name} cannot be read. {error}"),))
    blocks: list[Block] = []
    pieces, line = _BLOCK.split(text), 1
    for index in range(0, len(pieces), 3):
        prose, *fenced = pieces[index : index + 3]
        try:
            blocks += [with_terms(with_facts(prose))] * bool(prose.strip())
        except InputError as error:
            blocks.append(InputError(f"{file.name}, from line {line}: {error}"))
        line += prose.count("\n")
        try:
            blocks += [_block(fenced[0], fenced[1], file.parent)] if fenced else []
        except InputError as error:
            blocks.append(InputError(f"{file.name}, line {line}: {error}"))
        line += "\n".join(fenced).count("\n")
    title = _TITLE.search(text)
    return Lesson(title[1].strip() if title else file.stem, tuple(blocks))


def _block(kind: str, body: str, folder: Path) -> Block:
    pairs = [line.partition(":") for line in body.splitlines() if line.strip()]
    fields = {key.strip().lower(): value.strip() for key, _, value in pairs}
    if unknown := [key for key in fields if key not in _KEYS[kind]]:
        raise InputError(
            f"A {kind} block has no setting {quoted(unknown[0])}. It takes {', '.join(_KEYS[kind])}."
        )
    if kind == "exercise":
        block = ExerciseBlock(fields.get("kind", ""), whole_number(fields.get("seed", "1"), "The seed"))
        exercise(*block)
        return block
    if kind == "chart":
        if fields.get("show") not in CHARTS:
            raise InputError(f"A chart shows one of: {', '.join(CHARTS)}.")
        return ChartBlock(fields["show"])
    step = max(0, whole_number(fields.get("step", "1"), "The step") - 1)
    return PlayerBlock(_graph(fields, folder), fields.get("show", "branching"), step)


def _graph(fields: dict[str, str], folder: Path) -> Digraph:
    if "file" in fields:
        return read_file(folder / fields["file"]).graph
    return read(fields["arcs"]).graph if "arcs" in fields else sample_named(fields.get("sample", ""))
