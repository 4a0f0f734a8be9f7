"""Exact convex hulls of points that come and go, for NumPy arrays.

>>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (0, 4)])
>>> corner = hull.insert((4, 4))
>>> hull.area
16.0
>>> hull.remove(corner)
>>> hull.locate([(1, 1), (2, 2), (3, 3)]).tolist()
[1, 0, -1]
"""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from . import _native
from ._envelope import KineticHeap, KineticMaxHeap, LowerEnvelope, UpperEnvelope
from ._functions import convex_hull, convex_layers, k_level
from ._hull import DynamicHull
from ._hulls import hulls
from ._pieces import Entry, Meeting, Piece
from ._results import Fit, Rolling, Trend
from ._rolling import rolling
from ._sliding import SlidingHull
from ._stops import stops
from ._threads import set_max_threads

__all__ = [
    "DynamicHull",
    "Entry",
    "Fit",
    "KineticHeap",
    "KineticMaxHeap",
    "LowerEnvelope",
    "Meeting",
    "Piece",
    "Rolling",
    "SlidingHull",
    "Trend",
    "UpperEnvelope",
    "convex_hull",
    "convex_layers",
    "hulls",
    "k_level",
    "rolling",
    "set_max_threads",
    "stops",
]
__version__ = _native.VERSION

# A pickle names the module of its class, and must outlast any move among the private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__

if TYPE_CHECKING:
    from . import dask as dask
else:

    def __getattr__(name: str) -> ModuleType:
        """Imports `dynhull.dask` on first use, since Dask is optional and slow to import."""
        if name == "dask":
            return importlib.import_module(".dask", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
