"""The list of measures that a function is asked for."""

from collections.abc import Iterable

_ON_THE_GLOBE = ("vertices", "area", "perimeter", "diameter")
_IN_THE_PLANE = (*_ON_THE_GLOBE, "width", "support", "resistance", "fit")


def measures_of(given: Iterable[str], lonlat: bool, *further: str) -> tuple[str, ...]:
    """Each name once, in the order given. `further` are those that only this function has."""
    names = tuple(dict.fromkeys([given] if isinstance(given, str) else given))
    known = (*(_ON_THE_GLOBE if lonlat else _IN_THE_PLANE), *further)
    for name in names:
        if name not in known:
            where = " with `lonlat`" if name in _IN_THE_PLANE else ""
            raise ValueError(f"there is no measure {name!r}{where}; there are {', '.join(known)}")
    return names
