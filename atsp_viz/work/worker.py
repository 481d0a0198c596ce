"""A worker process: pickled tasks come in on standard input, and pickled messages go out.

This is a plain subprocess because multiprocessing would import `__main__` again in the child, and under
Streamlit that is the page script.
"""

import io
import os
import pickle
import sys
import threading
import time
import traceback
from typing import BinaryIO

import psutil

from atsp_viz.errors import InputError
from atsp_viz.work import task


def main() -> None:
    channel: BinaryIO = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a stray print must not corrupt the channel
    sending = threading.Lock()

    def send(kind: str, content: object) -> None:
        with sending:
            pickle.dump((kind, pickle.dumps(content)), channel)
            channel.flush()

    task.listeners.append(lambda progress: send("progress", progress))
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    requests = io.BufferedReader(io.FileIO(sys.stdin.fileno()))
    while requests.peek(1):
        try:
            send("done", pickle.load(requests).run())
        except InputError as error:
            send("refused", str(error))
        except MemoryError:
            send("failed", "The computation ran out of memory.")
        except Exception:
            traceback.print_exc()
            send(
                "failed",
                "The computation failed because of a fault in the app. The server's log has the details.",
            )


def _exit_with_parent() -> None:
    parent = psutil.Process().parent()
    while parent is not None and parent.is_running():
        time.sleep(1)
    os._exit(0)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        os._exit(0)
