"""A stream of tokens that knows its line, for DOT and GML."""

import re
from collections.abc import Iterator

from atsp_viz.errors import InputError
from atsp_viz.formats.numerals import quoted


class Tokens:
    """`pattern` has a named group for each kind of token. "skip" is dropped, and "end" comes last."""

    def __init__(self, text: str, pattern: re.Pattern[str]) -> None:
        self.source = text
        self._pattern = pattern
        self._counted, self._line = 0, 1
        self.kind, self.text, self.start = "", "", 0
        self.resume_at(0)

    @property
    def line(self) -> int:
        self._line += self.source.count("\n", self._counted, self.start)
        self._counted = self.start
        return self._line

    def resume_at(self, position: int) -> None:
        self._matches: Iterator[re.Match[str]] = self._pattern.finditer(self.source, position)
        self.take()

    def take(self) -> str:
        """The current token's text, moving on to the next."""
        taken = self.text
        for match in self._matches:
            if match.lastgroup != "skip":
                self.kind, self.text, self.start = match.lastgroup or "", match[0], match.start()
                return taken
        self.kind, self.text = "end", ""
        return taken

    def accept(self, text: str) -> bool:
        found = self.text == text
        if found:
            self.take()
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(f"“{text}”")

    def unexpected(self, wanted: str) -> InputError:
        if self.text == '"':
            return InputError("A quotation mark is opened here and never closed.", self.line)
        found = "the file ends" if self.kind == "end" else f"found {quoted(self.text)}"
        return InputError(f"Expected {wanted}, but {found}.", self.line)
