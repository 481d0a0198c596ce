"""One visitor's current graph. It lives in their session, and can be rebuilt from their address."""

from dataclasses import dataclass, field
from uuid import uuid4

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.formats import link
from atsp_viz.graph import Digraph
from atsp_viz.samples import DEFAULT_SAMPLE, samples
from atsp_viz.ui.server import opening_graphs


def _unique() -> str:
    return uuid4().hex


@dataclass
class Workspace:
    graph: Digraph
    opened: Digraph  # the graph before any edits in the editor
    settings: dict[str, str] = field(default_factory=dict)
    own: Digraph | None = None  # the last graph that was no sample, so that a look at one does not lose it
    session: str = field(default_factory=_unique)
    origin: str = field(default_factory=_unique)  # changes when the graph is replaced rather than edited
    revision: int = 0  # the editor's count of edits since then
    problem: str = ""  # what was wrong with the link
    awaited: str = ""  # the fingerprint of a graph that the browser is about to send

    @property
    def sample(self) -> str | None:
        return next((name for name, graph in samples().items() if graph is self.graph), None)

    def open(self, graph: Digraph) -> None:
        self.opened, self.origin = graph, _unique()
        self.edit(graph, 0)

    def edit(self, graph: Digraph, revision: int) -> None:
        self.graph, self.revision, self.problem = graph, revision, ""
        if self.sample is None and graph.n:
            self.own = graph


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state.workspace = _from_address(st.query_params.to_dict())
    work: Workspace = st.session_state.workspace
    return work


def _from_address(query: dict[str, str]) -> Workspace:
    graph = opening_graphs[0] if opening_graphs else samples()[DEFAULT_SAMPLE]
    work = Workspace(graph, graph, query, awaited=query.pop("kept", ""))
    work.open(graph)
    if "g" in query:
        try:
            work.open(link.decode(query.pop("g")))
        except InputError as error:
            work.problem = f"{error} Another graph is open instead."
    elif query.get("sample") in samples():
        work.open(samples()[query["sample"]])
    elif "sample" in query:
        work.problem = f"The link names a sample, “{query['sample'][:40]}”, that this app does not have."
    return work
