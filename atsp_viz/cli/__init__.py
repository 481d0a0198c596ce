"""The atsp-viz command. Each subcommand is a module with `configure(parser)` and `run(arguments)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from atsp_viz.cli import bounds, export, info, reduce, serve, solve
from atsp_viz.cli.output import BAD_INPUT
from atsp_viz.errors import InputError

_COMMANDS = {"solve": solve, "info": info, "reduce": reduce, "bounds": bounds, "export": export}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Names must come out whole under any locale.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if words and words[0] in _COMMANDS:
        command = _COMMANDS[words[0]]
        parser = argparse.ArgumentParser(f"atsp-viz {words.pop(0)}", description=command.__doc__)
    else:
        command = serve
        listed = "\n".join(f"  {name:8}{module.__doc__}" for name, module in _COMMANDS.items())
        parser = argparse.ArgumentParser(
            "atsp-viz",
            description=f"{serve.__doc__}\n\nother commands (atsp-viz COMMAND --help):\n{listed}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
    command.configure(parser)
    try:
        return int(command.run(parser.parse_args(words)))
    except InputError as error:
        print(f"atsp-viz: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has gone, as `head` does. Point stdout elsewhere so that exiting does not fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
