"""The server's handle on one worker process."""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from atsp_viz.work.task import Task

_PACKAGE_PARENT = str(Path(__file__).parents[2])


class WorkerProcess:
    def __init__(self) -> None:
        search_path = os.pathsep.join(filter(None, [_PACKAGE_PARENT, os.environ.get("PYTHONPATH")]))
        environment = {**os.environ, "PYTHONPATH": search_path, "OPENBLAS_NUM_THREADS": "1"}
        command = [sys.executable, "-P", "-m", "atsp_viz.work.worker"]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment
        )
        self.pid = self._process.pid

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def run(self, task: Task[Any]) -> Iterator[tuple[str, bytes]]:
        """The worker's messages, each a kind and a pickle. They end early if the worker dies."""
        requests, replies = self._process.stdin, self._process.stdout
        assert requests is not None
        assert replies is not None
        with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
            pickle.dump(task, requests)
            requests.flush()
            kind = "progress"
            while kind == "progress":
                kind, content = pickle.load(replies)
                yield kind, content

    def memory(self) -> int:
        with suppress(psutil.Error):
            return sum(int(process.memory_info().rss) for process in self._family())
        return 0

    def give_way(self) -> None:
        """Lower its priority. Only an administrator could raise it again."""
        with suppress(psutil.Error):
            for process in self._family():
                # On Linux each thread has its own.
                for pid in [thread.id for thread in process.threads()] if psutil.LINUX else [process.pid]:
                    psutil.Process(pid).nice(getattr(psutil, "IDLE_PRIORITY_CLASS", 19))

    def kill(self) -> None:
        with suppress(psutil.Error):
            for process in self._family():
                process.kill()

    def close(self) -> None:
        self.kill()
        with suppress(OSError, ValueError):
            self._process.communicate()

    def _family(self) -> list[psutil.Process]:
        if not self.is_alive:
            return []
        process = psutil.Process(self.pid)
        # In a Windows virtual environment, python.exe only launches the real interpreter.
        return [*(process.children() if os.name == "nt" else []), process]
