"""The numbers that a lesson can ask for, as in {{optimum one-way-town}}."""

import re
from collections.abc import Callable
from math import factorial, log2

from atsp_viz.algorithms.registry import algorithm_named
from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.bounds import formulas
from atsp_viz.bounds.crossovers import crossovers
from atsp_viz.errors import InputError
from atsp_viz.graph.degrees import single_exits, surplus
from atsp_viz.prose import magnitude, whole
from atsp_viz.samples import sample_named as sample

_PLACEHOLDER = re.compile(r"\{\{\s*([a-zA-Z][\w-]*)((?: +[\w.-]+)*)\s*\}\}")


def _optimum(name: str) -> str:
    cost = run_algorithm(sample(name)).cost
    return "none" if cost is None else sample(name).weight_text(cost)


def _work(algorithm: str, name: str, counter: str = "") -> str:
    return f"{run_algorithm(sample(name), algorithm).stats[counter or algorithm_named(algorithm).work]:,}"


def _crossover(first: str, second: str) -> str:
    return f"{dict(crossovers())[first, second]:.3f}"


FACTS: dict[str, Callable[..., object]] = {
    "n": lambda name: sample(name).n,
    "m": lambda name: sample(name).m,
    "d": lambda name: f"{round(sample(name).average_outdegree, 2):g}",
    "t1": lambda name: single_exits(sample(name)),
    "S": lambda name: surplus(sample(name)),
    "optimum": _optimum,
    "orders": lambda name: whole(factorial(sample(name).n - 1)),
    "work": _work,
    "bound": lambda algorithm, name: magnitude(algorithm_named(algorithm).work_bound_log2(sample(name)) or 0),
    "base": lambda algorithm, d: f"{algorithm_named(algorithm).base(float(d)):.3f}",
    "steps": lambda algorithm, d, n: magnitude(int(n) * log2(algorithm_named(algorithm).base(float(d)) or 1)),
    "power": lambda base, top, bottom="1": f"{float(base) ** (int(top) / int(bottom)):.3f}",
    "crossover": _crossover,
    "alpha": lambda: f"{formulas.ALPHA:.3f}",
    "beta": lambda: f"{formulas.BETA:.3f}",
}


def with_facts(text: str) -> str:
    """Raises InputError for a placeholder that cannot be filled."""

    def fill(match: re.Match[str]) -> str:
        if match[1] not in FACTS:
            return match[0]  # braces of a formula
        try:
            return str(FACTS[match[1]](*match[2].split()))
        except (TypeError, ValueError, LookupError) as error:
            cause = f" {error}" if isinstance(error, InputError) else ""
            raise InputError(f"{match[0]} cannot be worked out.{cause}") from None

    return _PLACEHOLDER.sub(fill, text)
