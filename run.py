"""Set up .venv when needed, then start the app or a check. Needs only Python 3.11+.

python run.py [FILE] [--port N]   open the app (any atsp-viz arguments work)
python run.py test [ARGS]         run the tests; ARGS go to pytest
python run.py lint                run the linters and type checkers
python run.py benchmark [ARGS]    measure the speed targets beside the peers
"""

import hashlib
import os
import subprocess
import sys
import venv
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def call(*command: str | Path, cwd: Path = ROOT) -> None:
    """Run a command with the environment's tools on PATH, and exit if it fails."""
    path = f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"
    status = subprocess.call(command, cwd=cwd, env={**os.environ, "PATH": path})
    if status:
        sys.exit(status)


def once(name: str, inputs: list[str], action: Callable[[], None]) -> None:
    """Do `action` unless it has succeeded since `inputs` last changed."""
    contents = b"".join((ROOT / file).read_bytes() for file in inputs)
    digest = hashlib.sha256(os.fsencode(ROOT) + contents).hexdigest()
    stamp = VENV / f"installed-{name}"
    if not stamp.exists() or stamp.read_text() != digest:
        print(f"Installing what '{name}' needs. This happens once.", file=sys.stderr, flush=True)
        action()
        stamp.write_text(digest)


def create_environment() -> None:
    try:
        venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Could not create {VENV}: {error}\nOn Debian or Ubuntu, install python3-venv first.")


def install(extra: str | None = None) -> None:
    if not PYTHON.exists() or not any(SCRIPTS.glob("pip*")):
        create_environment()
    target = f".[{extra}]" if extra else "."
    once(
        extra or "app",
        ["requirements.txt", "pyproject.toml"],
        lambda: call(PYTHON, "-m", "pip", "install", "--quiet", "--editable", target),
    )


def test(arguments: list[str]) -> None:
    install("test")
    call(PYTHON, "-m", "tests.chromium")
    call(PYTHON, "-m", "pytest", *(arguments or ["-q", "-n", "2", "--dist", "worksteal"]))


def lint() -> None:
    install("lint")
    npm = SCRIPTS / "npm"
    call(PYTHON, "-m", "ruff", "check")
    call(PYTHON, "-m", "ruff", "format", "--check")
    call(PYTHON, "-m", "mypy")
    once("npm", ["package-lock.json"], lambda: call(npm, "ci", "--no-audit", "--no-fund"))
    call(npm, "run", "--silent", "lint")


def benchmark(arguments: list[str]) -> None:
    install("test")
    call(PYTHON, "-m", "tests.chromium")
    # python-tsp needs an older networkx than the app does.
    peer = VENV / "python-tsp" / PYTHON.relative_to(VENV)

    def install_peer() -> None:
        venv.create(VENV / "python-tsp", with_pip=True, clear=True)
        call(peer, "-m", "pip", "install", "--quiet", "python-tsp==0.5.0")

    once("python-tsp", [], install_peer)
    call(PYTHON, "-m", "benchmarks", "--python-tsp", peer, *arguments)


def main(arguments: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python meets first
        sys.exit(f"atsp-viz needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        test(arguments[1:])
    elif arguments == ["lint"]:
        lint()
    elif arguments[:1] == ["benchmark"]:
        benchmark(arguments[1:])
    else:
        install()
        call(PYTHON, "-m", "atsp_viz", *arguments, cwd=Path.cwd())


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
