"""Print every figure as a Markdown table."""

import argparse
from pathlib import Path

from benchmarks import browser, classroom, reading, solvers


def main() -> None:
    parser = argparse.ArgumentParser("python run.py benchmark", description=__doc__)
    parser.add_argument("--python-tsp", type=Path, required=True, help="an interpreter that has python-tsp")
    parser.add_argument("--tsplib", type=Path, help="a folder of TSPLIB .atsp files, br17.atsp among them")
    parser.add_argument("groups", nargs="*", help="default: solvers reading browser classroom")
    arguments = parser.parse_args()
    folder = arguments.tsplib
    groups = {
        "solvers": [
            solvers.auto_against_cp_sat,
            lambda: solvers.held_karp_against_python_tsp(
                arguments.python_tsp, folder and folder / "br17.atsp"
            ),
            solvers.branching_speed_and_memory,
            lambda: solvers.auto_on_tsplib(folder) if folder else [],
        ],
        "reading": [lambda: reading.loading(folder), reading.refusing],
        "browser": [browser.in_chromium],
        "classroom": [classroom.thirty_students],
    }
    print("| What | Target | Measured | Met |\n| --- | --- | --- | --- |")
    for name in arguments.groups or groups:
        for benchmark in groups[name]:
            for what, target, measured, met in benchmark():
                print(f"| {what} | {target} | {measured} | {'yes' if met else '**no**'} |", flush=True)


if __name__ == "__main__":
    main()
