"""Start the app, with FILE open if one is given."""

import argparse
import errno
import os
import socket
from pathlib import Path

from atsp_viz.cli.output import ANSWERED, read_graph
from atsp_viz.cli.reading import add_reading_arguments
from atsp_viz.errors import InputError

_USUAL_PORTS = range(8501, 8521)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help="the graph that every visitor starts with")
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free one from 8501")
    parser.add_argument("--host", default="localhost", metavar="H", help="0.0.0.0 lets other machines in")
    parser.add_argument("--base-path", default="", metavar="P", help="serve under /P, behind a reverse proxy")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument("--lessons", type=Path, metavar="DIR", help="a folder of your own Markdown lessons")
    add_reading_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    graph = read_graph(arguments) if arguments.file else None
    port = _choose_port(arguments.host, arguments.port)
    if arguments.lessons and not arguments.lessons.is_dir():
        raise InputError(f"There is no folder {arguments.lessons} to take lessons from.")
    # These import Streamlit and the scenes, which the other commands do without.
    from atsp_viz.lessons.course import FOLDER_VARIABLE
    from atsp_viz.ui.server import serve

    if arguments.lessons:
        os.environ[FOLDER_VARIABLE] = str(arguments.lessons.resolve())
    serve(arguments.host, port, arguments.base_path, graph, open_browser=not arguments.no_browser)
    return ANSWERED


def _choose_port(host: str, wanted: int | None) -> int:
    if wanted is not None and not 0 < wanted < 65536:
        raise InputError(f"The port must be from 1 to 65535, not {wanted}.")
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        try:
            family = socket.AF_INET6 if ":" in host else socket.AF_INET
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise InputError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
        else:
            return port
    taken = f"Port {wanted} is" if wanted else f"Ports {_USUAL_PORTS[0]} to {_USUAL_PORTS[-1]} are"
    raise InputError(
        f"{taken} in use, perhaps by another copy of the app. Stop it, or choose another with --port."
    )
