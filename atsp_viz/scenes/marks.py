"""The one visual language. Colours follow Okabe and Ito's palette, and width or dash backs each of them."""

from colorsys import hls_to_rgb
from typing import NamedTuple


class Look(NamedTuple):
    colors: tuple[str, str]  # on a light and on a dark page
    width: float
    dash: tuple[float, ...] = ()
    rank: int = 2  # drawing order; 1 is plain, and 0 is faded


CANDIDATE = "candidate"
FOUND = "found"  # what the current step is about
OTHER = "other"  # its counterpart, such as the second half of a switching walk
CHOSEN = "chosen"
REMOVED = "removed"
FORCED = "forced"
TOUR = "tour"
FADED = "faded"
HIDDEN = "hidden"

_LOOKS = {
    CANDIDATE: Look(("#7c8796", "#8793a3"), 1.5, rank=1),
    FADED: Look(("#cdd3dc", "#38434f"), 1.2, (2, 4), rank=0),
    FORCED: Look(("#2b3442", "#dbe3ec"), 6.5),
    REMOVED: Look(("#d1490b", "#ff8557"), 2.2, (6, 5)),
    OTHER: Look(("#b0489a", "#e79bd3"), 3.5, (13, 7), rank=3),
    CHOSEN: Look(("#0b6fc2", "#56b4f5"), 4, rank=3),
    FOUND: Look(("#e08a00", "#ffb02e"), 3, rank=4),
    TOUR: Look(("#008a66", "#2fd3a0"), 5, rank=4),
}
_HUES = [
    ("#0b6fc2", "#56b4f5"),
    ("#e08a00", "#ffb02e"),
    ("#008a66", "#2fd3a0"),
    ("#b0489a", "#e79bd3"),
    ("#d1490b", "#ff8557"),
    ("#5b4bc4", "#a99cff"),
    ("#7d7400", "#e5dc52"),
]
_HUE_DASHES = [(), (11, 6), (2, 6)]
_GOLDEN_TURN = 0.381966


def hue(index: int) -> str:
    """The mark of one among many things of a kind: walks, cycles."""
    return f"hue-{index}"


def look_of(mark: str) -> Look | None:
    if not mark.startswith("hue-"):
        return _LOOKS.get(mark)
    index = int(mark.removeprefix("hue-"))
    dash = _HUE_DASHES[index % len(_HUE_DASHES)]
    if index < len(_HUES):
        return Look(_HUES[index], 3.2, dash)
    light, dark = (hls_to_rgb(index * _GOLDEN_TURN % 1, lightness, 0.62) for lightness in (0.38, 0.68))
    return Look((_hex(light), _hex(dark)), 3.2, dash)


def _hex(color: tuple[float, float, float]) -> str:
    return "#" + "".join(f"{round(channel * 255):02x}" for channel in color)
