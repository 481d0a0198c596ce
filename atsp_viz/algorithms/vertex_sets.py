"""Sets of vertices held as the bits of an int."""


def lowest(vertices: int) -> int:
    """The lowest vertex of a set that is not empty."""
    return (vertices & -vertices).bit_length() - 1


def members(vertices: int) -> tuple[int, ...]:
    """The vertices in order.

    >>> members(0b10110)
    (1, 2, 4)
    """
    return tuple(vertex for vertex in range(vertices.bit_length()) if vertices >> vertex & 1)


def set_of(vertices: tuple[int, ...]) -> int:
    return sum(1 << vertex for vertex in vertices)
