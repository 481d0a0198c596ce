"""The animation of meet in the middle."""
