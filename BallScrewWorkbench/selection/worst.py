"""For each nut, the highest of the prefilters' estimates, and the check that has it."""

from dataclasses import dataclass

import numpy as np

NO_DATA = 1e9  # a utilisation that ranks missing data behind every near miss


@dataclass(frozen=True, eq=False)
class Worst:
    utilisation: np.ndarray
    names: tuple[str, ...]
    places: np.ndarray  # among the names

    def check_id(self, index: int) -> str:
        return str(self.names[self.places[index]])


def worst_of(rows: list[tuple[str, np.ndarray]], before: Worst | None, count: int) -> Worst:
    """Of equal estimates, the earliest counts."""
    before = before or Worst(np.zeros(count), ("",), np.zeros(count, np.int16))
    highest, places = before.utilisation.copy(), before.places.copy()
    for place, (_, estimate) in enumerate(rows, len(before.names)):
        used = np.where(estimate < np.inf, estimate, NO_DATA)
        places[used > highest] = place
        np.maximum(highest, used, out=highest)
    return Worst(highest, (*before.names, *(name for name, _ in rows)), places)
