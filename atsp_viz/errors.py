"""The one error that users are meant to see."""


class InputError(ValueError):
    """A graph, file or argument cannot be used. The message names the cause, in plain text."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message if line is None else f"Line {line}: {message}")
        self.line = line
