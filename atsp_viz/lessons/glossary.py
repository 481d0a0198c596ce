"""The glossary, and its terms marked where they appear in a lesson."""

import re
from functools import cache
from html import escape
from pathlib import Path

_ENTRY = re.compile(r"^- \*\*(.+?)\*\*: (.+(?:\n  .+)*)", re.MULTILINE)
# Formulas, code, links, tags, headings and table rows are left as they are.
_KEPT = r"\$\$.+?\$\$|\$[^$\n]+\$|`[^`]+`|\[[^\]]*\]\([^)]*\)|<[^<>\n]+>|^[#|][^\n]*"


@cache
def glossary() -> dict[str, str]:
    text = (Path(__file__).parent / "glossary.md").read_text(encoding="utf-8")
    return {term: " ".join(meaning.split()) for term, meaning in _ENTRY.findall(text)}


def with_terms(markdown: str) -> str:
    """The first mention of each term becomes a word that shows its meaning on hover or focus."""
    meanings = {term.casefold(): meaning for term, meaning in glossary().items()}
    terms = "|".join(
        re.escape(term).replace(r"\ ", r"\s") for term in sorted(meanings, key=len, reverse=True)
    )

    def mark(match: re.Match[str]) -> str:
        meaning = meanings.pop(" ".join((match[1] or "").casefold().split()), None)
        if meaning is None:
            return match[0]
        return f'<span class="atsp-term" tabindex="0" data-meaning="{escape(meaning)}">{match[0]}</span>'

    return re.sub(
        rf"{_KEPT}|(?<![\w-])({terms})s?(?![\w-])",
        mark,
        markdown,
        flags=re.IGNORECASE | re.DOTALL | re.MULTILINE,
    )
