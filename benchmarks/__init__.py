"""The speed targets, measured. docs/performance.md has the method and the figures."""
