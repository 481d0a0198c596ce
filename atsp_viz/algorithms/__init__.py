"""One module an algorithm, listed in `registry` and run by `solver`."""
