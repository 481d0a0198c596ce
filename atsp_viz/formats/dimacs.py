"""DIMACS graphs: `p sp n m`, then `a u v w` for an arc or `e u v` for an edge."""

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import quoted, vertex_number, whole_number
from atsp_viz.prose import count


def read(text: str, draft: Draft) -> None:
    check_arcs(text.count("\na ") + text.count("\ne "))
    n, promised = None, 0
    arcs: list[tuple[int, list[str]]] = []
    for number, line in enumerate(text.split("\n"), 1):
        words = line.lower().split()
        if not words or words[0][0] in "c#%" or words[0] == "n":
            continue
        if words[0] == "p" and n is None and len(words) == 4:
            n, promised = (whole_number(word, "Each size on the p line", number) for word in words[2:])
            check_vertices(n, number)
        elif words[0] in ("a", "e") and n is not None and len(words) >= 3:
            arcs.append((number, words))
        else:
            expected = "p sp VERTICES ARCS" if n is None else "a FROM TO WEIGHT"
            raise InputError(f"Expected “{expected}”, not {quoted(line.strip())}.", number)
    if n is None:
        raise InputError("The DIMACS file has no line “p sp VERTICES ARCS”.")
    if promised != len(arcs):
        draft.note(
            f"The header promises {count(promised, 'arc')}, but the {len(arcs):,} that are there were read."
        )
    _add(n, arcs, draft)


def _add(n: int, arcs: list[tuple[int, list[str]]], draft: Draft) -> None:
    first = 0 if any("0" in words[1:3] for _, words in arcs) else 1
    for vertex in range(n):
        draft.builder.add_vertex(str(first + vertex))
    directed = draft.choose_directed(not arcs or any(words[0] == "a" for _, words in arcs))
    unweighted = draft.is_unweighted()
    if not any(words[3:] for _, words in arcs):
        unweighted = True
        draft.note("The file has no weights, so every arc weighs 1.")
    if any(words[4:] for _, words in arcs):
        draft.note("Arcs have several numbers. The first was taken as the weight.")
    for number, words in arcs:
        if len(words) == 3 and not unweighted:
            raise InputError("This arc has no weight, but others do.", number)
        tail, head = vertex_number(words[1], n, number, first), vertex_number(words[2], n, number, first)
        both = not directed or (words[0] == "e" and draft.options.directed is None)
        draft.join(tail, head, 1 if unweighted else words[3], number, both)
