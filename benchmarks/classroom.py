"""Thirty students on loopback. They speak Streamlit's protocol: thirty browsers would swamp the machine."""

import asyncio
import json
import random
from contextlib import suppress
from statistics import median
from time import monotonic
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from atsp_viz.formats import link
from atsp_viz.graph import Digraph
from atsp_viz.graph.generators import generate
from benchmarks.measuring import Row, percentile
from tests.browser.driver import Server

STUDENTS, HOPELESS = 30, 2
SECONDS = 90
_THINKING = (2, 8)
_PAGES = ("", "", "structure", "reductions", "solve", "solve", "bounds", "learn")
_ALGORITHMS = ("Branching", "Cycle cover listing", "Held–Karp", "Branch and bound", "Meet in the middle")


class Student:
    def __init__(self, socket: Any, query: str) -> None:
        self.socket, self.query, self.page = socket, query, ""
        self.elements: list[Any] = []
        self.errors, self._page_hash = 0, ""
        self._polled: dict[str, float] = {}

    async def act(self, *widgets: dict[str, Any], patience: float = 60) -> float:
        """Seconds until the page is whole, with no progress bar left on it."""
        started = monotonic()
        await self._rerun(widgets)
        while self._polled and monotonic() - started < patience:
            fragment, interval = next(iter(self._polled.items()))
            await asyncio.sleep(interval)
            await self._rerun((), fragment)
        return monotonic() - started

    async def _rerun(self, widgets: tuple[dict[str, Any], ...], fragment: str = "") -> None:
        state = {"query_string": self.query, "page_name": self.page, "fragment_id": fragment}
        state["page_script_hash"] = self._page_hash if fragment else ""
        await self.socket.send(
            BackMsg(rerun_script=state | {"widget_states": {"widgets": widgets}}).SerializeToString()
        )
        while True:
            message = ForwardMsg.FromString(await self.socket.recv())
            kind = message.WhichOneof("type")
            if kind == "new_session" and fragment:
                fragment = ""  # if another run follows, it is of the whole page
            elif kind == "new_session":
                self.elements, self._polled = [], {}
            elif kind == "navigation":
                self._page_hash = message.navigation.page_script_hash
            elif kind == "auto_rerun":
                self._polled[message.auto_rerun.fragment_id] = message.auto_rerun.interval
            elif kind == "delta":
                self.elements.append(message.delta.new_element)
                self.errors += message.delta.new_element.WhichOneof("type") in ("alert", "exception")
            elif kind == "script_finished" and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return

    def choosing(self, label: str, option: str) -> dict[str, Any]:
        menu = next(element.selectbox for element in self.elements if element.selectbox.label == label)
        return {"id": menu.id, "string_value": option}

    def editing(self, rng: random.Random) -> dict[str, Any]:
        """A new weight on one arc, which makes a graph that nobody has asked about before."""
        editor = next(
            e.bidi_component for e in self.elements if e.bidi_component.component_name.endswith("editor")
        )
        data = json.loads(editor.json)
        rng.choice(data["document"]["arcs"])[2] = str(rng.randrange(1, 1000))
        message = {
            "origin": data["origin"],
            "revision": data["revision"] + 1,
            "document": data["document"],
            "tidy": False,
        }
        return {"id": editor.id, "json_value": json.dumps({"message": message})}


def _query(graph: Digraph) -> str:
    return f"g={link.encode(graph)}"


async def _study(address: str, seed: int, times: list[float]) -> int:
    rng, end = random.Random(seed), monotonic() + SECONDS
    await asyncio.sleep(rng.uniform(0, 10))
    async with connect(address, subprotocols=["streamlit"], max_size=None, proxy=None) as socket:
        student = Student(socket, _query(generate("sparse", n=rng.randint(6, 12), seed=seed)))
        times.append(await student.act())
        while monotonic() < end:
            await asyncio.sleep(rng.uniform(*_THINKING))
            if student.page == "" and rng.random() < 0.6:
                times.append(await student.act(student.editing(rng)))
            elif student.page == "solve" and rng.random() < 0.5:
                times.append(await student.act(student.choosing("Algorithm", rng.choice(_ALGORITHMS))))
            else:
                student.page = rng.choice(_PAGES)
                times.append(await student.act())
        return student.errors


async def _toil(address: str, seed: int) -> int:
    async with connect(address, subprotocols=["streamlit"], max_size=None, proxy=None) as socket:
        student = Student(
            socket, f"{_query(generate('sparse', n=28, d=7, seed=seed))}&algorithm=cycle-covers"
        )
        student.page = "solve"
        await student.act(patience=0)
        seconds = await student.act(student.choosing("Time limit", "time limit 300 s"), patience=SECONDS)
        return student.errors + (seconds < SECONDS)  # it must still be running at the end


async def _classroom(server: Server) -> tuple[list[float], int, int]:
    address, process = f"ws://localhost:{server.port}/_stcore/stream", psutil.Process(server.process.pid)
    times: list[float] = []
    everyone = [
        _toil(address, seed) if seed < HOPELESS else _study(address, seed, times) for seed in range(STUDENTS)
    ]
    lesson, most = asyncio.gather(*everyone), 0
    while not lesson.done():
        with suppress(psutil.Error):
            most = max(
                most, sum(member.memory_info().rss for member in (process, *process.children(recursive=True)))
            )
        await asyncio.sleep(0.5)
    return times, sum(await lesson), most


def thirty_students() -> list[Row]:
    with Server() as server:
        times, errors, memory = asyncio.run(asyncio.wait_for(_classroom(server), 3 * SECONDS))
    slow, what = percentile(times, 0.95), f"{STUDENTS} students, {HOPELESS} on hopeless runs"
    return [
        (
            f"{what}: the others' {len(times)} actions",
            "95% ≤ 1 s",
            f"median {median(times):.2f} s, 95% {slow:.2f} s",
            slow <= 1,
        ),
        (f"{what}: errors", "none", str(errors), errors == 0),
        (f"{what}: memory of server and workers", "< 2 GB", f"{memory / 1e9:.2f} GB", memory < 2e9),
    ]
