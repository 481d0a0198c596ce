"""Reading and writing graphs. The format of a file is recognised from its content."""

from atsp_viz.formats.options import NONE, Choice, Reading, ReadOptions
from atsp_viz.formats.reader import FORMATS, read, read_file

__all__ = ["FORMATS", "NONE", "Choice", "ReadOptions", "Reading", "read", "read_file"]
