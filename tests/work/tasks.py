"""Work for the pool's tests. Workers import it by name."""

import os
import time

from atsp_viz import InputError
from atsp_viz.work.task import report


def own_pid(_label):
    return os.getpid()


def endless(_label):
    while True:
        report(0.5, "halfway")
        time.sleep(0.05)


def greedy():
    hoard = b"x" * 300 * 2**20
    time.sleep(60)
    return len(hoard)


def refusing():
    raise InputError("No such graph.")


def bulky(label):
    return label * 40_000
