"""The animation of Algorithm 1."""
