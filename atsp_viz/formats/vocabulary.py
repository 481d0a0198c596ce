"""What people call the columns and attributes of an arc."""

import re
from collections.abc import Collection
from functools import lru_cache


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.casefold().split())


TAIL_WORDS = frozenset(
    _words("""from source src tail origin start orig departure parent predecessor origen desde origem
    origine départ depart de da von quelle startknoten van bron z od skąd źródło från fra kaynak nereden
    откуда из от источник начало звідки від 起点 始点 起點 出発 出発地 출발 από""")
)
HEAD_WORDS = frozenset(
    _words("""to target dst dest head destination end sink arrival child successor tgt destino hasta para
    destinazione arrivée arrivee vers à cible nach ziel zielknoten bis naar doel do dokąd cel till til hedef
    nereye куда в до цель конец куди 终点 終点 終點 到着 到着地 目的地 도착 προς""")
)
# Likeliest first, for a file that has several.
WEIGHT_WORDS = _words("""weight weights cost costs distance dist length value time duration price wt
    peso coste costo custo distancia distância distanza valor tiempo poids coût cout longueur durée gewicht
    kosten entfernung distanz länge dauer afstand waga koszt odległość vikt ağırlık вес стоимость расстояние
    вага відстань 权重 權重 距离 距離 重み コスト 가중치 βάρος km miles minutes capacity""")
# Numbers that identify or style an arc.
NOT_WEIGHTS = frozenset(
    _words("""id key index no nr row unnamed osmid penwidth fontsize labelfontsize arrowsize minlen width
    labeldistance labelangle color colour fontcolor size r g b x y lp pos opacity timeset""")
)

_RANKS = {word: rank for rank, word in enumerate((*WEIGHT_WORDS, "w", "label", "xlabel"))}
_WORD = re.compile(r"[A-Z]?[a-z]+(?![^\W\d_A-Z])|[^\W\d_]+")


def key_of(name: str) -> str:
    return name.strip().casefold()


@lru_cache(maxsize=1024)
def _split(name: str) -> tuple[str, ...]:
    return tuple(word.casefold() for word in _WORD.findall(name))


def words_in(name: str) -> tuple[str, ...]:
    """The words of a column's name.

    >>> words_in("FromNodeId"), words_in("Durée (min)")
    (('from', 'node', 'id'), ('durée', 'min'))
    """
    return _split(name[:80])


def weight_rank(name: str) -> float:
    """The lower, the likelier that this is the weight: "cost" beats "total cost", which beats "lanes"."""
    ranks = [_RANKS[word] + 0.5 for word in words_in(name) if word in WEIGHT_WORDS]
    return _RANKS.get(key_of(name), min(ranks, default=len(_RANKS)))


def names_an_arc(cells: list[str]) -> bool:
    """Whether the cells are words for an arc's ends and its weight."""
    return names_ends(cells) and column_named(cells, WEIGHT_WORDS) is not None


def names_ends(cells: list[str]) -> bool:
    return None not in (column_named(cells, TAIL_WORDS), column_named(cells, HEAD_WORDS))


def column_named(header: list[str], words: Collection[str]) -> int | None:
    """The first column whose name is one of the words, or else holds one."""
    exact = [at for at, name in enumerate(header) if key_of(name) in words]
    partial = [at for at, name in enumerate(header) if any(word in words for word in words_in(name))]
    return next(iter(exact + partial), None)
