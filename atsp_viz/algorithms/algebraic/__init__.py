"""Theorem 2.14: Björklund's Monte Carlo test for a tour, as a sum of determinants in characteristic 2."""

from atsp_viz.algorithms.algebraic.summation import determinants_log2, risk, solve

__all__ = ["determinants_log2", "risk", "solve"]
