"""Reads NBS's catalogue, whose text has one cell on each line."""

from pathlib import Path


class Nbs:
    def __init__(self, path: Path) -> None:
        self.cells = [line.strip() for line in path.read_text(encoding="utf-8").split("\n")]

    def find(self, *cells: str, start: int = 0) -> int:
        """The place just after these cells."""
        wanted = list(cells)
        places = range(start, len(self.cells))
        return next(at for at in places if self.cells[at : at + len(cells)] == wanted) + len(cells)

    def rows(self, start: int, count: int, header: str) -> list[dict[str, str]]:
        """Of a table that runs by row, keyed by the words of `header`."""
        keys = header.split()
        firsts = range(start, start + count * len(keys), len(keys))
        return [dict(zip(keys, self.cells[at:], strict=False)) for at in firsts]

    def columns(self, start: int, count: int, letters: str) -> list[dict[str, float]]:
        """Of a table that runs by column, each under its letter and unit."""
        firsts = {key: self.find(key, "[mm]", start=start) for key in letters.split()}
        return [
            {key: float(self.cells[first + row]) for key, first in firsts.items()}
            for row in range(count)
        ]
